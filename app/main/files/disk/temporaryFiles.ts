import { randomBytes } from 'node:crypto';
import { lstat, readdir, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { systemCodeOf } from './fileError';
import { fingerprintOf } from './fingerprint';

const NAME = /^\.plinth-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;
const MACHINE = fingerprintOf(Buffer.from(os.hostname())).slice(0, 8);
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

const sweptFolders = new Set<string>();

/** The name says who writes it, since a folder may be shared with other editors and other machines. */
export function temporaryIn(folder: string, pid = process.pid): string {
  return path.join(folder, `.plinth-${MACHINE}-${pid}-${randomBytes(6).toString('hex')}.tmp`);
}

/** Removes what killed writers left. Once for each folder, as a render may write thousands of files into one. */
export async function clearStaleTemporaries(folder: string): Promise<void> {
  if (sweptFolders.has(folder)) return;
  sweptFolders.add(folder);
  for (const name of await readdir(folder).catch(() => [])) {
    const [, machine, pid] = NAME.exec(name) ?? [];
    if (machine === undefined) continue;
    const file = path.join(folder, name);
    try {
      const isOld = Date.now() - (await lstat(file)).mtimeMs > ABANDONED_AFTER_MS;
      if (isOld || (machine === MACHINE && hasEnded(Number(pid)))) await rm(file);
    } catch {
      // It is another user's, or has just been put in place.
    }
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return systemCodeOf(error) === 'ESRCH';
  }
}
