import { Emitter } from '../../../../shared/Emitter';
import { PlinthError, refusal } from '../../../../shared/PlinthError';
import type { ElementAnswer, ElementRequest } from '../../../../shared/protocol/dialogViews';
import type { OpenScene } from '../../../editor/OpenScene';
import { type DialogType, DLG_TYPE } from '../dialogIds';
import { requireText } from '../elements/DialogLayout';
import { type DialogParent, DialogSession } from './DialogSession';
import type { DialogOpenOptions, GeDialog } from '../GeDialog';
import { LayoutData } from './LayoutData';
import { onPluginWithdrawn } from './onPluginWithdrawn';

export type ElementAsker = (
  session: DialogSession,
  key: string,
  request: ElementRequest,
) => Promise<ElementAnswer>;

/** The plugin id of each registered dialog that has been made. */
export const registeredDialogs = new WeakMap<GeDialog, string>();

const hosts: DialogHost[] = [];

/** The editor's open dialogs. It outlives the window, so a reload finds them as they were. */
export class DialogHost {
  readonly changed = new Emitter();
  /** A dialog was opened that was open already. */
  readonly reopened = new Emitter<DialogSession>();
  readonly layoutData = new LayoutData();
  /** One for each window; the last is asked. */
  askers: readonly ElementAsker[] = [];
  /** From back to front. */
  sessions: readonly DialogSession[] = [];
  /** Windows are not told of the dialogs that close at the end, or they would save a layout without them. */
  isStopped = false;
  private lastNumber = 0;

  constructor(private readonly scene: OpenScene) {
    hosts.push(this);
  }

  /** A dialog that is open already comes to the front. */
  open(
    dialog: GeDialog,
    type: DialogType,
    { title, x, y, width, height }: DialogOpenOptions,
    parent?: DialogParent,
  ): Promise<boolean> {
    const shown = findSession(dialog);
    if (shown) {
      this.raise(shown);
      this.reopened.emit(shown);
      return shown.outcome;
    }
    if (!Object.values(DLG_TYPE).includes(type))
      throw refusal('A dialog opens with one of DLG_TYPE');
    if (
      ![x ?? 0, y ?? 0].every(Number.isFinite) ||
      ![width ?? 1, height ?? 1].every((size) => Number.isFinite(size) && size > 0)
    )
      throw refusal("A dialog's x and y must be numbers, and its width and height above 0");
    const pluginId = parent ? undefined : registeredDialogs.get(dialog);
    if (type === DLG_TYPE.DOCKED && !pluginId)
      throw refusal('Only the dialog of registerDialogPlugin can be docked');
    const session = new DialogSession(
      ++this.lastNumber,
      dialog,
      type,
      { x, y, width, height },
      this.scene,
    );
    Object.assign(session, { pluginId, parent });
    session.layout.clear(requireText(title ?? (session.layout.title || 'Dialog'), 'A title'));
    const subscriptions = [
      session.layout.changed.subscribe(() => this.changed.emit()),
      onPluginWithdrawn(session.plugin, () => session.close(false)),
    ];
    session.ended.subscribe(() => {
      for (const unsubscribe of subscriptions) unsubscribe();
      this.sessions = this.sessions.filter((other) => other !== session);
      this.changed.emit();
    });
    this.raise(session);
    session.start();
    this.layoutData.deliver(session);
    session.ending.subscribe(() => this.layoutData.collect(session));
    return session.outcome;
  }

  find(number: number): DialogSession | undefined {
    return this.sessions.find((session) => session.number === number);
  }

  raise(session: DialogSession): void {
    this.sessions = [...this.sessions.filter((other) => other !== session), session];
    this.changed.emit();
  }

  stop(): void {
    this.isStopped = true;
    for (const session of this.sessions) session.close(false);
    if (hosts.includes(this)) hosts.splice(hosts.indexOf(this), 1);
  }
}

export function activeDialogHost(): DialogHost {
  const host = hosts.at(-1);
  if (host) return host;
  throw new PlinthError(
    'illegal-state',
    "A dialog needs the editor's window; none can open on the command line",
  );
}

export function findSession(dialog: GeDialog): DialogSession | undefined {
  return hosts.flatMap((host) => host.sessions).find((session) => session.dialog === dialog);
}

export function findRegisteredSession(pluginId: string): DialogSession | undefined {
  return hosts.at(-1)?.sessions.find((session) => session.pluginId === pluginId);
}
