import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { extract } from 'tar';
import { CACHE } from '../lib/folders.mjs';

const TARBALLS = path.join(CACHE, 'plinth-tarballs');
const NOT_RUN = /\.(map|[cm]?ts|c|cc|h|gyp)$|\.test\.js$|\/package-lock\.json$/;
/** Its install script would put a copy of the binary here; the API finds the one in @esbuild. */
const ESBUILD_COMMAND = 'package/bin/esbuild';

/** Unpacks packages of the lock file into a folder, whichever machine they are for. No script of theirs is run. */
export async function fetchPackages(packages, folder) {
  mkdirSync(TARBALLS, { recursive: true });
  const missing = packages.filter((each) => !isFetched(each));
  const specs = missing.map(({ name, version }) => `${name}@${version}`).join(' ');
  if (missing.length > 0) await promisify(exec)(`npm pack --silent ${specs}`, { cwd: TARBALLS });
  rmSync(folder, { recursive: true, force: true });
  for (const each of packages) {
    if (!isFetched(each)) throw new Error(`${each.name} is not what package-lock.json describes`);
    const cwd = path.join(folder, each.place);
    const filter = (file) =>
      !NOT_RUN.test(file) && !(each.name === 'esbuild' && file === ESBUILD_COMMAND);
    mkdirSync(cwd, { recursive: true });
    await extract({ file: tarballOf(each), cwd, strip: 1, preserveOwner: false, filter });
  }
}

function tarballOf({ name, version }) {
  return path.join(TARBALLS, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

function isFetched(each) {
  const file = tarballOf(each);
  const hash = existsSync(file) && createHash('sha512').update(readFileSync(file)).digest('base64');
  return each.integrity === `sha512-${hash}`;
}
