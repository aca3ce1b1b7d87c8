import { setImmediate } from 'node:timers/promises';
import type { ReadOptions } from '../sceneFormats';

const SLICE_MS = 20;
/** Reading the clock costs more than most steps do. */
const STEPS_PER_LOOK = 512;

/** Cuts long work into slices, between which messages are answered, progress is told and a cancel is heard. */
export class Pacer {
  private steps = 0;
  private sliceStart = performance.now();

  constructor(private readonly options: ReadOptions = {}) {}

  /** For tight loops: `if (pacer.isDue()) await pacer.rest(share)`. */
  isDue(steps = 1): boolean {
    this.steps += steps;
    if (this.steps < STEPS_PER_LOOK) return false;
    this.steps = 0;
    return performance.now() - this.sliceStart > SLICE_MS;
  }

  /** Rejects if the work was cancelled. */
  async rest(shareDone: number | null, stage?: string): Promise<void> {
    this.options.report?.(shareDone, stage);
    await setImmediate();
    this.options.signal?.throwIfAborted();
    this.sliceStart = performance.now();
  }
}
