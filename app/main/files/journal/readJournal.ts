import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PlinthError } from '../../../shared/PlinthError';
import {
  type Base,
  CHECKSUM_LENGTH,
  checksumOf,
  type Commit,
  JOURNAL_VERSION,
  type JournalLine,
  lineSchema,
  type SavedState,
  SIGNATURE,
  type Step,
} from './journalFormat';

const LINE_FEED = 0x0a;

export interface Journal {
  readonly folder: string;
  /** Null if the first steps are a snapshot. */
  readonly base: Base | null;
  /** The last save that ended, then those begun since. */
  readonly saves: readonly [SavedState, ...SavedState[]];
  /** Of whole edits only. */
  readonly steps: readonly Step[];
  readonly blobs: ReadonlyMap<string, readonly string[]>;
  readonly commit: Commit;
  /** Where reading had to stop. */
  readonly damage: 'none' | 'end' | 'middle';
}

export const journalPath = (folder: string, generation: number): string =>
  path.join(folder, `${generation}.journal`);

/** Oldest first. */
export function listGenerations(folder: string): number[] {
  return readdirSync(folder)
    .filter((name) => /^[1-9]\d*\.journal$/.test(name))
    .map((name) => parseInt(name, 10))
    .sort((a, b) => a - b);
}

/**
 * Reads the newest file that holds a whole edit, since a compaction may have been cut short.
 * Null if no edit was ever acknowledged.
 */
export function readJournal(folder: string): Journal | null {
  const generations = listGenerations(folder);
  let isDamaged = false;
  for (const generation of generations.toReversed()) {
    const { lines, damage } = readLines(readFileSync(journalPath(folder, generation)));
    const journal = gather(folder, lines, isDamaged ? 'middle' : damage);
    if (journal) return journal;
    isDamaged ||= damage === 'middle';
  }
  // A first file goes only once a later one is whole.
  if (isDamaged || (generations[0] ?? 1) > 1)
    throw new PlinthError('damaged', 'its journal is damaged before the first edit');
  return null;
}

function readLines(bytes: Buffer): { lines: JournalLine[]; damage: Journal['damage'] } {
  const lines: JournalLine[] = [];
  let checksum = '';
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(LINE_FEED, start);
    const end = found < 0 ? bytes.length : found;
    const damage = end + 1 >= bytes.length ? 'end' : 'middle';
    if (start === 0) {
      if (!hasSignature(bytes.toString('latin1', 0, Math.min(end, 64)))) return { lines, damage };
    } else {
      const json = bytes.subarray(start + CHECKSUM_LENGTH + 1, end);
      checksum = checksumOf(checksum, json);
      const isWhole = bytes.toString('latin1', start, start + CHECKSUM_LENGTH) === checksum;
      const line = isWhole ? parseLine(json) : null;
      if (!line) return { lines, damage };
      lines.push(line);
    }
    start = end + 1;
  }
  return { lines, damage: 'none' };
}

function hasSignature(text: string): boolean {
  const [signature, version] = text.split(' ');
  if (signature === SIGNATURE && Number(version) > JOURNAL_VERSION) {
    throw new PlinthError(
      'wrong-format',
      `its journal has version ${version} and this Plinth reads up to ${JOURNAL_VERSION}; update Plinth`,
    );
  }
  return signature === SIGNATURE;
}

function parseLine(json: Buffer): JournalLine | null {
  try {
    return lineSchema.parse(JSON.parse(json.toString()));
  } catch {
    return null;
  }
}

function gather(
  folder: string,
  lines: readonly JournalLine[],
  damage: Journal['damage'],
): Journal | null {
  const last = lines.findLastIndex((line) => line.commit);
  const commit = lines[last]?.commit;
  let saves: [SavedState, ...SavedState[]] | undefined;
  const blobs = new Map<string, string[]>();
  for (const { saved, saving, blob } of lines) {
    if (saved) saves = [saved];
    if (saving) saves?.push(saving);
    if (blob) blobs.set(blob.hash, [...(blobs.get(blob.hash) ?? []), blob.base64]);
  }
  if (!commit || !saves) return null;
  const steps = lines.slice(0, last + 1).flatMap((line) => line.steps ?? []);
  return { folder, base: lines[0]?.base ?? null, saves, steps, blobs, commit, damage };
}
