import path from 'node:path';
import { takeName } from '../../../animation/takeNames';
import { getTakes } from '../../../animation/takes';
import { foldName } from '../../../files/collect/foldName';
import type { BaseDocument } from '../../../scene/BaseDocument';
import type { BaseList2D } from '../../../scene/BaseList2D';
import { DOCUMENT } from '../../../scene/documentParameters';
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

/** In characters. At four bytes each, this still leaves room in a file's name. */
const LONGEST_NAME = 48;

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

/** Worked out for the whole scene, so that a take's file is the same however a job is split. */
function fileNamesOfTakes(doc: BaseDocument): Map<BaseList2D | null, string> {
  const takes = [null, ...getTakes(doc)];
  const names = new Map<BaseList2D | null, string>();
  const used = new Set<string>();
  const claim = (take: BaseList2D | null, name: string): void => {
    if (used.has(foldName(name))) return;
    used.add(foldName(name));
    names.set(take, name);
  };
  // A name that needs no change is not lost to one that does.
  for (const take of takes)
    if (safeName(takeName(take)) === takeName(take)) claim(take, takeName(take));
  for (const take of takes)
    for (let number = 1; !names.has(take); number++)
      claim(take, safeName(takeName(take)) + (number > 1 ? `_${number}` : ''));
  return names;
}

/** One that Windows, macOS and Linux all take, and that leads to no other folder. */
function safeName(name: string): string {
  const short = Array.from(name).slice(0, LONGEST_NAME).join('');
  const safe = short.replace(/[<>:"/\\|?*\p{Cc}]|^[. ]|[. ]$/gu, '_');
  return safe.replace(/^(con|prn|aux|nul|com\d|lpt\d|)(?=\.|$)/i, '$1_');
}
