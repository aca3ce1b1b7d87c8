import { Pacer } from './Pacer';
import type { ReadOptions } from '../sceneFormats';

/** Work that yields the share that is done wherever it may be paused, so that one text serves with and without pauses. */
export type SlicedWork<Result> = Generator<number, Result, undefined>;

/** How many lines or nodes such work takes on between yields. */
export const BATCH = 128;

export function runAtOnce<Result>(work: SlicedWork<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export async function runInSlices<Result>(
  work: SlicedWork<Result>,
  options?: ReadOptions,
): Promise<Result> {
  const pacer = new Pacer(options);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (pacer.isDue(Infinity)) await pacer.rest(step.value);
  }
}
