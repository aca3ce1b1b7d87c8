import { InvalidArgumentError } from 'commander';

/** As far as a scene's own range goes. */
const FARTHEST_FRAME = 1_000_000;

export interface FrameRange {
  readonly first: number;
  readonly last: number;
}

export function readFrame(text: string): number {
  const frame = /^\s*-?\d+(\.\d+)?\s*$/.test(text) ? Number(text) : NaN;
  if (Math.abs(frame) <= FARTHEST_FRAME) return frame;
  throw new InvalidArgumentError(`A frame is a number within ${FARTHEST_FRAME} of 0.`);
}

export function readFrames(text: string): FrameRange {
  const [, from, to = from] = /^\s*(-?\d+)\s*(?:[-–]\s*(-?\d+)\s*)?$/.exec(text) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (-FARTHEST_FRAME <= first && first <= last && last <= FARTHEST_FRAME) return { first, last };
  throw new InvalidArgumentError(
    `Frames are like 5, 0-90 or -10--1: whole numbers within ${FARTHEST_FRAME} of 0, the lower first.`,
  );
}
