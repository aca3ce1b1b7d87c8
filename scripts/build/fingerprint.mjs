import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const NOT_BUILT = /\.test\.ts$|\.api\.md$|(^|[\\/])testing[\\/]/;

/** Changes when a source among these files and folders is edited, added, renamed or removed. */
export function fingerprint(inputs) {
  const hash = createHash('sha1');
  for (const input of inputs) {
    const isFolder = statSync(input, { throwIfNoEntry: false })?.isDirectory();
    const names = isFolder ? readdirSync(input, { recursive: true }).sort() : [''];
    for (const name of names.filter((candidate) => !NOT_BUILT.test(candidate))) {
      const stats = statSync(path.join(input, name), { throwIfNoEntry: false });
      if (stats?.isFile()) hash.update(`${name} ${stats.size} ${stats.mtimeMs}\n`);
    }
  }
  return hash.digest('hex');
}
