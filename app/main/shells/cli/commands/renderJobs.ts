import path from 'node:path';
import { getTakes } from '../../../animation/takes/takes';
import { foldName } from '../../../files/collect/foldName';
import { fileNamesOfTakes } from '../../../render/fileNamesOfTakes';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import { DOCUMENT } from '../../../scene/parameters/documentParameters';
import { requireTake } from '../findTake';
import type { FrameRange } from '../readFrames';
import { UsageError } from '../UsageError';

export interface JobOptions {
  /** The pattern. */
  readonly output: string;
  readonly take?: string;
  readonly allTakes?: boolean;
  readonly frames?: FrameRange;
}

/** One picture to draw, and the file for it. */
export interface PictureJob {
  /** Null for Main. */
  readonly take: BaseList2D | null;
  readonly frame: number;
  readonly file: string;
}

/** The pictures of one call, in the order in which they are drawn. */
export function listJobs(doc: BaseDocument, options: JobOptions): PictureJob[] {
  const names = fileNamesOfTakes(doc);
  const chosen = options.take === undefined ? null : requireTake(doc, options.take);
  const start = doc.get(DOCUMENT.firstFrame);
  const { first, last } = options.frames ?? { first: start, last: start };
  const jobs = new Map<string, PictureJob>();
  for (const take of options.allTakes ? [null, ...getTakes(doc)] : [chosen])
    for (let frame = first; frame <= last; frame++) {
      const file = fillPattern(options.output, names.get(take) ?? '', frame);
      const key = foldName(path.resolve(file));
      const other = jobs.get(key);
      if (other) {
        const needed = other.take === take ? '{frame}' : '{take}, as in {take}-{frame}.png,';
        throw new UsageError(`Two pictures would go to ${file}; put ${needed} in the pattern`);
      }
      jobs.set(key, { take, frame, file });
    }
  return [...jobs.values()];
}

/** Braces round anything but a word, with or without a colon and more, are part of the name. */
function fillPattern(pattern: string, take: string, frame: number): string {
  return pattern.replace(/\{[a-z]+(:[^{}]*)?\}/gi, (field) => {
    if (field === '{take}') return take;
    const match = /^\{frame(?::0?([1-9]))?\}$/.exec(field);
    if (!match) throw new UsageError(`A pattern takes {take}, {frame} and {frame:4}, not ${field}`);
    return (frame < 0 ? '-' : '') + String(Math.abs(frame)).padStart(Number(match[1] ?? 0), '0');
  });
}
