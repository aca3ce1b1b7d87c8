import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PlinthError, withContext } from '../../../shared/PlinthError';
import { fileError } from '../disk/fileError';
import { fingerprintOf } from '../disk/fingerprint';
import { readRecords, type SceneRecords } from '../plinth/readRecords';
import { buildScene } from '../plinth/readScene';
import type { LoadedScene } from '../sceneFormats';
import { runAtOnce } from '../pacing/slicedWork';
import { type Base, BASE_FILE } from './journalFormat';
import type { Journal } from './readJournal';
import { RecordTree } from './RecordTree';

/** The scene as it was after the journal's last whole edit. The user's own file plays no part. */
export function replayJournal(journal: Journal): LoadedScene {
  const base = journal.base && readBase(journal.folder, journal.base);
  const tree = new RecordTree();
  for (const { record } of base?.nodes ?? []) tree.add(record);
  for (const step of journal.steps) tree.apply(step);
  const blobs = new Map(base?.blobs);
  for (const [hash, parts] of journal.blobs)
    blobs.set(
      hash,
      new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part, 'base64')))),
    );
  const nodes = tree.list().map((record, index) => ({ line: index + 2, record }));
  return runAtOnce(buildScene({ nodes, blobs }, journal.base?.folder ?? null));
}

function readBase(folder: string, { fingerprint }: Base): SceneRecords {
  try {
    const bytes = readFileSync(path.join(folder, BASE_FILE));
    if (fingerprintOf(bytes) !== fingerprint) throw new PlinthError('damaged', 'it is damaged');
    const { nodes, blobs } = runAtOnce(readRecords(bytes));
    return { nodes: [...nodes], blobs };
  } catch (error) {
    throw withContext('its copy of the saved scene cannot be read', fileError(error));
  }
}
