import { codeOf } from '../../../shared/PlinthError';
import * as bfm from '../../../shared/protocol/userAreaMessages';
import { Manager, type ManagerContext } from '../../managers/Manager';
import type { Subjects } from '../../managers/parameters/Subjects';
import { InputRouter } from '../input/InputRouter';
import type { AreaSession } from './AreaSession';
import { recordDrawing } from './recordDrawing';
import type { UserAreaHost } from './UserAreaHost';
import { windowLook } from './windowLook';

/** Shows the user areas in one window. Each has at most one drawing on its way there. */
export class UserAreaManager extends Manager {
  /** The pixel ratio of each area that the window has a canvas for. */
  private readonly ratios = new Map<number, number>();
  /** With the pixels that the window may still fetch. */
  private readonly painting = new Map<AreaSession, Uint8Array[]>();

  constructor(
    context: ManagerContext,
    private readonly host: UserAreaHost,
    subjects: Subjects,
  ) {
    super(context, bfm.USER_AREAS);
    new InputRouter(context, host, subjects);
    this.watch(host.changed);
    this.channel.handle(bfm.BFM_AREA_LOOK, ({ look }) => {
      windowLook.update(look);
      for (const area of host.areas.values()) {
        area.measure();
        area.redraw();
      }
    });
    this.channel.handle(bfm.BFM_AREA_STATE, ({ place, state, isBlank }) => {
      const area = host.locate(place);
      if (!area || place.area === undefined) return;
      const ratio = this.ratios.get(place.area);
      this.ratios.set(place.area, place.pixelRatio);
      area.setState(state);
      if (isBlank || ratio !== place.pixelRatio) area.redraw();
    });
  }

  protected flush(): void {
    for (const number of this.ratios.keys()) {
      const area = this.host.areas.get(number);
      if (!area) this.ratios.delete(number);
      else if (area.damage.isDue && !this.painting.has(area)) void this.paint(number, area);
    }
  }

  private async paint(number: number, area: AreaSession): Promise<void> {
    const held: Uint8Array[] = [];
    this.painting.set(area, held);
    try {
      const list = await recordDrawing(area, this.context.files, held);
      const { minSize, isEnabled } = area;
      const unmeasured = windowLook.takeUnmeasured();
      const paint = {
        minWidth: minSize.width,
        minHeight: minSize.height,
        isEnabled,
        list,
        unmeasured,
      };
      await this.channel.call(bfm.BFM_AREA_PAINT, { area: number, paint });
    } catch (error) {
      if (codeOf(error) === 'cancelled') return;
      area.report('Showing the drawing', error);
    }
    this.painting.delete(area);
    this.invalidate();
  }
}
