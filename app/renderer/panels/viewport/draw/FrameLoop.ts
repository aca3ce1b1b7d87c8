import { Detail } from './Detail';

/** A frame that takes less than this is shown without waiting to hear that it is done. */
const QUICK_MS = 12;

export interface FrameSource {
  /** What a full frame takes, in triangles. */
  work(): number;
  /** Starts a frame, and resolves when the graphics card has finished it. Null is full detail. */
  draw(mostWork: number | null): Promise<void>;
  /** Puts the frame on screen. It would hold up the page until the frame is finished. */
  present(): void;
}

/** One frame at a time: drafts while a slow scene changes, and full detail once it rests. */
export class FrameLoop {
  private readonly detail = new Detail();
  private isDrawing = false;
  private isStale = false;
  private restTimer: ReturnType<typeof setTimeout> | null = null;

  /** `onDone` is told after each frame, and must answer `isStale` with another `show`. */
  constructor(
    private readonly source: FrameSource,
    private readonly signal: AbortSignal,
    private readonly onDone: (isStale: boolean) => void,
    private readonly onError: (error: unknown) => void,
  ) {
    signal.addEventListener('abort', () => this.stopWaiting());
  }

  /** Until the latest change is on screen in full detail. */
  get isBusy(): boolean {
    return this.isDrawing || this.restTimer !== null;
  }

  noteChange(): void {
    this.detail.noteChange(performance.now());
    this.stopWaiting();
  }

  /** Draws the scene as it is now, unless a frame is under way. */
  show(): void {
    this.isStale = this.isDrawing;
    if (!this.isDrawing) void this.draw(this.detail.choose(this.source.work()));
  }

  private async draw(mostWork: number | null): Promise<void> {
    const { source, detail } = this;
    const work = source.work();
    const isQuick = detail.fullMs(work) < QUICK_MS;
    this.stopWaiting();
    this.isDrawing = true;
    try {
      // The fields that show the same change are painted first.
      if (!isQuick) await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      const finished = this.signal.aborted ? null : source.draw(mostWork);
      if (isQuick) source.present();
      await finished;
      if (this.signal.aborted) return;
      if (mostWork === null) detail.noteFull(performance.now() - start, work);
      else detail.noteDraft(performance.now() - start);
      if (!isQuick) source.present();
      if (mostWork !== null && !this.isStale)
        this.restTimer = setTimeout(
          () => void this.draw(null),
          detail.restLeft(work, performance.now()),
        );
    } catch (error) {
      this.onError(error);
    }
    this.isDrawing = false;
    this.onDone(this.isStale);
  }

  private stopWaiting(): void {
    if (this.restTimer !== null) clearTimeout(this.restTimer);
    this.restTimer = null;
  }
}
