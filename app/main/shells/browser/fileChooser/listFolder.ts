import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { once } from '../../../../shared/once';
import { withContext } from '../../../../shared/PlinthError';
import type {
  FolderEntry,
  FolderListing,
  Place,
} from '../../../../shared/protocol/fileChooserMessages';
import { fileError } from '../../../files/disk/fileError';
import { hasEnding } from '../../fileEndings';

const byName = once(() => new Intl.Collator(undefined, { numeric: true }));

/** Folders, then the files that have one of the endings. Hidden ones are left out, but can be typed. */
export async function listFolder(
  given: string,
  extensions: readonly string[],
): Promise<FolderListing> {
  const folder = path.resolve(given);
  const crumbs = listCrumbs(folder);
  try {
    const candidates = (await readdir(folder, { withFileTypes: true })).filter(
      (entry) =>
        !entry.name.startsWith('.') && (!entry.isFile() || hasEnding(entry.name, extensions)),
    );
    const entries = (await Promise.all(candidates.map(({ name }) => describe(folder, name))))
      .flatMap((entry) =>
        entry && (entry.isFolder || hasEnding(entry.name, extensions)) ? [entry] : [],
      )
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName().compare(a.name, b.name));
    return { folder, crumbs, entries, problem: null };
  } catch (error) {
    return {
      folder,
      crumbs,
      entries: [],
      problem: withContext(`Cannot show ${folder}`, fileError(error)).message,
    };
  }
}

/** Follows links. Null for a broken one. */
async function describe(folder: string, name: string): Promise<FolderEntry | null> {
  const entryPath = path.join(folder, name);
  const stats = await stat(entryPath).catch(() => null);
  return (
    stats && {
      name,
      path: entryPath,
      isFolder: stats.isDirectory(),
      size: stats.size,
      modified: stats.mtimeMs,
    }
  );
}

function listCrumbs(folder: string): Place[] {
  const crumbs: Place[] = [];
  for (let at = folder; crumbs[0]?.path !== at; at = path.dirname(at))
    crumbs.unshift({ name: path.basename(at) || at, path: at });
  return crumbs;
}
