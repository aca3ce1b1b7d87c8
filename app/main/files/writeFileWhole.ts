import { randomBytes } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { PlinthError } from '../../shared/PlinthError';
import { fileError, systemCodeOf } from './fileError';

/**
 * Writes beside the file, flushes, then renames over it, so the file is either its old self or whole.
 * A symlink is followed and permissions are kept. Rejects with the cause alone; the caller names the file.
 */
export async function writeFileWhole(
  filePath: string,
  content: Uint8Array | Iterable<Uint8Array | string>,
): Promise<void> {
  const target = await realpath(filePath).catch(() => path.resolve(filePath));
  const folder = path.dirname(target);
  const temporary = path.join(folder, `.plinth-${randomBytes(6).toString('hex')}.tmp`);
  try {
    const existing = await stat(target).catch(() => null);
    // A rename would replace a read-only file without complaint.
    if (existing) await access(target, constants.W_OK);
    const file = await open(temporary, 'wx');
    try {
      if (existing) await file.chmod(existing.mode).catch(ignoreUnsupported);
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(ignoreUnsupported);
    throw systemCodeOf(error) === 'ENOENT'
      ? new PlinthError('not-found', `there is no folder ${folder}`)
      : fileError(error);
  }
  await flushFolder(folder).catch(ignoreUnsupported);
}

/** Makes the rename itself survive a power cut. */
async function flushFolder(folder: string): Promise<void> {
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
