import { Emitter } from '../../../shared/Emitter';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** In the coordinates of the user area or dialog that tracks the drag. */
export interface DragPoint extends Point {
  /** From 0 to 1. A mouse presses with 1. */
  readonly pressure: number;
  readonly tilt: number;
  readonly orientation: number;
  readonly qualifier: number;
}

export interface DragMove extends DragPoint {
  /** Every point since the move before, this one last. */
  readonly trail: readonly DragPoint[];
}

/** The moves of a pressed mouse button or pen. Those that come while the loop's body runs are joined into one. */
export class MouseDrag implements AsyncIterable<DragMove> {
  /** @internal The loop has been left. */
  readonly left = new Emitter();
  /** Whether Esc, or the loss of the window, ended it. */
  isCancelled = false;
  private isOver = false;
  private isTracked = false;
  private trail: DragPoint[] = [];
  private wake?: () => void;

  async *[Symbol.asyncIterator](): AsyncGenerator<DragMove, void> {
    this.isTracked = true;
    try {
      while (!this.isCancelled) {
        const { trail } = this;
        const latest = trail.at(-1);
        this.trail = [];
        if (latest) yield { ...latest, trail };
        else if (this.isOver) return;
        else await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      this.isOver = true;
      this.left.emit();
    }
  }

  /** @internal */
  add(points: readonly DragPoint[]): void {
    if (this.isOver) return;
    this.trail = this.trail.concat(points);
    this.wake?.();
  }

  /** @internal */
  end(isCancelled: boolean): void {
    if (this.isOver) return;
    Object.assign(this, { isOver: true, isCancelled });
    if (!this.isTracked) this.left.emit();
    this.wake?.();
  }
}
