import type { Rect } from '../../../shared/protocol/displayList';

interface Due {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly reason: number;
}

/** The part of a user area that is to be drawn again, and why. */
export class Damage {
  private due: Due | null = null;

  get isDue(): boolean {
    return this.due !== null;
  }

  /** Different reasons become none, or an area that skips one of them would miss the other. */
  add(
    reason: number,
    { x, y, width, height }: Rect = { x: 0, y: 0, width: Infinity, height: Infinity },
  ): void {
    const { due } = this;
    this.due = {
      left: Math.min(x, due?.left ?? Infinity),
      top: Math.min(y, due?.top ?? Infinity),
      right: Math.max(x + width, due?.right ?? 0),
      bottom: Math.max(y + height, due?.bottom ?? 0),
      reason: !due || due.reason === reason ? reason : 0,
    };
  }

  /** In whole pixels; null if nothing of it lies within an area of this size. */
  take(areaWidth: number, areaHeight: number): { clip: Rect; reason: number } | null {
    const { due } = this;
    this.due = null;
    if (!due) return null;
    const [x, y] = [Math.max(Math.floor(due.left), 0), Math.max(Math.floor(due.top), 0)];
    const width = Math.ceil(Math.min(due.right, areaWidth)) - x;
    const height = Math.ceil(Math.min(due.bottom, areaHeight)) - y;
    return width > 0 && height > 0 ? { clip: { x, y, width, height }, reason: due.reason } : null;
  }
}
