import type { Unsubscribe } from '../../../shared/Emitter';
import type { Settings } from '../../editor/Settings';
import { BFH_LEFT, BFH_SCALEFIT } from '../../gui/dialogs/dialogIds';
import { GeDialog } from '../../gui/dialogs/GeDialog';
import { registerDialogPlugin } from '../../gui/dialogs/registerDialogPlugin';

const MOVE = 1000;
const ROTATE = 1001;
const SCALE = 1002;
const NAMES = [
  [MOVE, 'Move Step'],
  [ROTATE, 'Rotate Step'],
  [SCALE, 'Scale Step'],
] as const;

/** Each change applies at once. */
export function registerSnapSettings(settings: Settings): void {
  class SnapSettings extends GeDialog {
    private unsubscribe?: Unsubscribe;

    override createLayout(): void {
      this.groupBegin(0, { columns: 2, flags: BFH_SCALEFIT, width: 240 });
      this.groupSpace(12, 6);
      for (const [id, name] of NAMES) {
        this.addStaticText(0, { name, flags: BFH_LEFT });
        this.addEditNumberArrows(id, { name, flags: BFH_SCALEFIT });
      }
      this.groupEnd();
      this.addStaticText(0, { name: 'A move step of 0 follows the grid.', flags: BFH_LEFT });
      this.unsubscribe = settings.changed.subscribe(() => this.initValues());
    }

    override initValues(): void {
      const { move, rotate, scale } = settings.content.snapSteps;
      this.setMeter(MOVE, move, { min: 0 });
      this.setDegree(ROTATE, rotate, { min: 0.01, max: 180 });
      this.setPercent(SCALE, scale, { min: 0.01, max: 100 });
    }

    override command(): Promise<void> {
      return settings.change({
        snapSteps: {
          move: this.getFloat(MOVE),
          rotate: this.getFloat(ROTATE),
          scale: this.getFloat(SCALE),
        },
      });
    }

    override destroyWindow(): void {
      this.unsubscribe?.();
    }
  }
  registerDialogPlugin({
    id: 'org.plinth.snapSettings',
    name: 'Snap Settings',
    menu: 'Tools',
    dialog: SnapSettings,
  });
}
