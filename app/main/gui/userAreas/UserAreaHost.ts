import { Emitter, type Unsubscribe } from '../../../shared/Emitter';
import type { Place } from '../../../shared/protocol/userAreaMessages';
import type { OpenScene } from '../../editor/OpenScene';
import { announceChanges, coreMessages } from '../coreMessages';
import type { DialogHost } from '../dialogs/running/DialogHost';
import { inputStateOf } from '../input/InputState';
import { dialogRecipient, type Recipient } from '../input/Recipient';
import { areaNumber } from './areaLinks';
import { AreaSession } from './AreaSession';

/** Runs the user areas that the open dialogs hold, and gives both their core messages. It outlives the window. */
export class UserAreaHost {
  /** Something is to be drawn, or a dialog or an area has come or gone. */
  readonly changed = new Emitter();
  readonly areas = new Map<number, AreaSession>();
  private readonly subscriptions: readonly Unsubscribe[];
  private isUpdateDue = false;

  constructor(
    private readonly dialogs: DialogHost,
    private readonly scene: OpenScene,
  ) {
    this.subscriptions = [
      announceChanges(scene),
      coreMessages.subscribe((msg) => {
        for (const recipient of this.recipients) recipient.notify(msg);
      }),
      // Not at once: a handler may remove an area and add it again, or fail.
      dialogs.changed.subscribe(() => {
        if (!this.isUpdateDue) queueMicrotask(() => this.update());
        this.isUpdateDue = true;
      }),
    ];
  }

  get recipients(): Recipient[] {
    return [...this.dialogs.sessions.map(dialogRecipient), ...this.areas.values()];
  }

  /** Notes where the dialog and the area are now, and gives the area. */
  locate({
    dialog,
    area: number = 0,
    dialogOrigin,
    origin,
    pixelRatio,
  }: Place): AreaSession | undefined {
    const area = this.areas.get(number);
    const session = area?.session ?? this.dialogs.find(dialog);
    if (session)
      Object.assign(inputStateOf(session.dialog), {
        origin: dialogOrigin,
        dialogOrigin,
        pixelRatio,
      });
    if (area) Object.assign(inputStateOf(area.receiver), { origin, dialogOrigin, pixelRatio });
    return area;
  }

  /** Who is offered input there, in turn. */
  recipientsAt(place: Place): Recipient[] {
    const area = this.locate(place);
    const session = area?.session ?? this.dialogs.find(place.dialog);
    return [...(area?.isEnabled ? [area] : []), ...(session ? [dialogRecipient(session)] : [])];
  }

  stop(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private update(): void {
    this.isUpdateDue = false;
    const attached = new Map(
      this.dialogs.sessions.flatMap((session) =>
        session.layout.all.flatMap((element) =>
          element.kind === 'userArea' && element.area
            ? [[areaNumber(element.area), { session, element, area: element.area }] as const]
            : [],
        ),
      ),
    );
    for (const [number, running] of this.areas) {
      const now = attached.get(number);
      if (now?.session === running.session && now.element.id === running.id) continue;
      this.areas.delete(number);
      running.stop();
    }
    for (const [number, { session, element, area }] of attached) {
      const isEnabled = session.layout.holdsUpwards(element, (each) => each.isEnabled);
      const known = this.areas.get(number);
      if (known?.isEnabled === isEnabled) continue;
      const running =
        known ?? new AreaSession(area, element.id, session, this.scene, () => this.changed.emit());
      running.isEnabled = isEnabled;
      this.areas.set(number, running);
      if (known) running.redraw();
      else running.start();
    }
    this.changed.emit();
  }
}
