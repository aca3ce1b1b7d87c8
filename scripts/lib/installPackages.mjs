import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CACHE, ROOT } from './folders.mjs';
import { readJson } from './readJson.mjs';
import { run } from './run.mjs';

const STAMP = path.join(CACHE, 'plinth-install.json');

// Not `npm ci`, which would throw away Electron's binary with the rest of node_modules.
const INSTALL = [
  'install',
  '--no-save',
  '--include=dev',
  '--include=optional',
  // The caller builds what it needs, and no package here needs its install script.
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

/** Installs the lock file's packages, unless that has been done for this lock file and this kind of machine. */
export async function installPackages() {
  const lock = readFileSync(path.join(ROOT, 'package-lock.json'));
  const wanted = `${process.platform} ${process.arch} ${createHash('sha1').update(lock).digest('hex')}`;
  if (readJson(STAMP) === wanted) return;
  console.error('Installing packages…');
  // npm's report goes to stderr, because stdout belongs to the editor's one line.
  const options = { stdio: ['ignore', 2, 2] };
  // On Windows npm is a batch file, which only a shell can run.
  const isInstalled = await (process.platform === 'win32'
    ? run(`npm ${INSTALL.join(' ')}`, [], { ...options, shell: true })
    : run('npm', INSTALL, options));
  if (!isInstalled)
    throw new Error('The packages could not be installed. Check the network and try again.');
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(STAMP, JSON.stringify(wanted));
}
