import { UsageError } from '../UsageError';

/** One picture to draw, and the file for it. */
export interface PictureJob {
  readonly take: string;
  readonly frame: number;
  readonly file: string;
}

/** The pictures of one call, in the order in which they are drawn. */
export function listJobs(pattern: string): PictureJob[] {
  const [take, frame] = ['Main', 0];
  return [{ take, frame, file: fillPattern(pattern, take, frame) }];
}

/** Braces round anything but a word are part of the name. */
function fillPattern(pattern: string, take: string, frame: number): string {
  return pattern.replace(/\{([a-z]+)\}/gi, (whole, name: string) => {
    if (name === 'take') return take;
    if (name === 'frame') return String(frame);
    throw new UsageError(`A pattern takes {take} and {frame}, not ${whole}`);
  });
}
