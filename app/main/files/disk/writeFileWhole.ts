import {
  access,
  constants,
  open,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import path from 'node:path';
import { PlinthError, withContext } from '../../../shared/PlinthError';
import { fileError, systemCodeOf } from './fileError';
import { clearStaleTemporaries, temporaryIn } from './temporaryFiles';

type Content = Uint8Array | Iterable<Uint8Array | string>;

/**
 * Writes beside the file, flushes, then renames over it, so the file is either its old self or whole.
 * A symlink is followed and permissions are kept. Rejects with the cause alone; the caller names the file.
 */
export function writeFileWhole(filePath: string, content: Content): Promise<void> {
  return writeFilesWhole([{ path: filePath, content }]);
}

/** The same for files that belong together: none is replaced until all are written and `beforeReplacing` agrees. */
export async function writeFilesWhole(
  files: readonly { readonly path: string; readonly content: Content }[],
  signal?: AbortSignal,
  beforeReplacing?: () => Promise<void>,
): Promise<void> {
  const staged: { target: string; temporary: string }[] = [];
  let target = '';
  try {
    for (const file of files) {
      target = await followLinks(path.resolve(file.path));
      await clearStaleTemporaries(path.dirname(target));
      const temporary = temporaryIn(path.dirname(target));
      staged.push({ target, temporary });
      await stage(target, temporary, file.content, signal);
    }
    signal?.throwIfAborted();
    await beforeReplacing?.();
    for (const file of staged) await rename(file.temporary, file.target);
  } catch (error) {
    for (const { temporary } of staged)
      await rm(temporary, { force: true }).catch(ignoreUnsupported);
    signal?.throwIfAborted();
    if (systemCodeOf(error) === 'ENOENT')
      throw new PlinthError('not-found', `there is no folder ${path.dirname(target)}`);
    const isSideFile = staged.length < files.length;
    throw isSideFile ? withContext(path.basename(target), fileError(error)) : fileError(error);
  }
  for (const folder of new Set(staged.map((file) => path.dirname(file.target))))
    await flushFolder(folder).catch(ignoreUnsupported);
}

/** Where the content belongs, even if a symlink points to a file that is not there yet. */
async function followLinks(filePath: string): Promise<string> {
  for (let at = filePath; ;) {
    try {
      return await realpath(at);
    } catch (error) {
      if (systemCodeOf(error) === 'ELOOP') throw new PlinthError('io', 'its symlinks form a loop');
      const next = await readlink(at).catch(() => null);
      if (next === null) return at;
      const folder = await realpath(path.dirname(at));
      // Not normalised: `..` after a missing folder could otherwise lead back here for ever.
      at = path.isAbsolute(next) ? next : `${folder}${path.sep}${next}`;
    }
  }
}

async function stage(
  target: string,
  temporary: string,
  content: Content,
  signal?: AbortSignal,
): Promise<void> {
  const existing = await stat(target).catch(() => null);
  if (existing?.isDirectory()) throw new PlinthError('io', 'it is a folder');
  // A rename would replace a read-only file without complaint.
  if (existing) await access(target, constants.W_OK);
  const file = await open(temporary, 'wx');
  try {
    if (existing) {
      // Only root may give a file away, but any member may keep its group.
      await file
        .chown(existing.uid, existing.gid)
        .catch(() => file.chown(-1, existing.gid))
        .catch(ignoreUnsupported);
      await file.chmod(existing.mode).catch(ignoreUnsupported);
    }
    await writeFile(file, content, { signal });
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Makes the rename itself survive a power cut. */
export async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}

function ignoreUnsupported(): void {
  // Windows cannot flush a folder and FAT has no permissions; the content is safe all the same.
}
