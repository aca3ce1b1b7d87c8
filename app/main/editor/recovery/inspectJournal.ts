import { readFileSync } from 'node:fs';
import { Filename } from '../../../shared/data/Filename';
import { fingerprintOf } from '../../files/disk/fingerprint';
import type { SavedState } from '../../files/journal/journalFormat';
import { type Journal, readJournal } from '../../files/journal/readJournal';
import { type SceneOrigin, UNTITLED } from '../OpenScene';

export interface UnsavedWork {
  readonly journal: Journal;
  /** As the user knew it. */
  readonly name: string;
  /** What the recovered scene gets. */
  readonly origin: SceneOrigin;
  readonly edits: number;
  /** What the user should know before and after recovering. */
  readonly notes: readonly string[];
}

/** Compares a journal with the scene's file as that is now. Null if it holds nothing that was not saved. */
export function inspectJournal(folder: string): UnsavedWork | null {
  const journal = readJournal(folder);
  if (!journal) return null;
  const { saves, commit, damage } = journal;
  // The editor may have died on either side of a save's rename, and only the file can tell.
  const onDisk = saves.findLast(isOnDisk);
  const { revision, ...origin } = onDisk ?? saves[0];
  if (revision === commit.revision && damage !== 'middle') return null;
  const notes: string[] = [];
  if (!onDisk)
    notes.push(`${origin.path} has changed or gone since, so this comes back as a separate copy.`);
  if (damage === 'middle')
    notes.push('The journal is damaged, and the edits after these are lost.');
  if (damage === 'end') notes.push('The very last edit was not written whole, and is left out.');
  const copyName = `${new Filename(origin.name).getStem()} (recovered)`;
  return {
    journal,
    name: origin.name,
    origin: onDisk ? origin : { ...UNTITLED, name: copyName, folder: origin.folder },
    edits: Math.max(commit.serial - revision, 1),
    notes,
  };
}

function isOnDisk({ path, fingerprint }: SavedState): boolean {
  try {
    return path === null || fingerprintOf(readFileSync(path)) === fingerprint;
  } catch {
    return false;
  }
}
