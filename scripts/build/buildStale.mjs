import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { DIST, ROOT } from '../lib/folders.mjs';
import { readJson } from '../lib/readJson.mjs';
import { fingerprint } from './fingerprint.mjs';
import { publish } from './publish.mjs';

const COMMON_INPUTS = [
  'app/shared',
  'scripts/build',
  'package.json',
  'package-lock.json',
  'tsconfig.base.json',
];
const HASHED_NAME = /-[\w-]{8}\.[\w.]+$/;

// Each tool is loaded only when its part is stale.
const PARTS = {
  main: {
    inputs: ['app/main', 'resources'],
    make: async (folder) => (await import('./bundleMain.mjs')).bundleMain(folder),
  },
  renderer: {
    inputs: ['app/renderer', 'docs', 'resources', 'vite.config.ts'],
    make: async (folder) => (await import('./bundleRenderer.mjs')).bundleRenderer(folder),
  },
  types: {
    inputs: ['app/main'],
    make: async (folder) => (await import('./emitTypes.mjs')).emitTypes(folder),
  },
};

export const PART_NAMES = Object.keys(PARTS);

/** Builds those of the named parts whose sources have changed, and returns their names. */
export async function buildStale(names) {
  const built = [];
  for (const name of names) {
    if (!PART_NAMES.includes(name))
      throw new Error(`There is no part "${name}" to build (${PART_NAMES.join(', ')})`);
    const { inputs, make } = PARTS[name];
    const sources = [...COMMON_INPUTS, ...inputs].map((input) => path.join(ROOT, input));
    if (await buildPart(path.join(DIST, name), sources, make)) built.push(name);
  }
  return built;
}

/** For what is handed out, which must not hold chunks of the build before. */
export function buildAfresh() {
  rmSync(DIST, { recursive: true, force: true });
  return buildStale(PART_NAMES);
}

export async function buildPart(folder, sources, make) {
  const stampFile = `${folder}.stamp.json`;
  const last = readJson(stampFile) ?? { files: [], retired: [] };
  // Main's code cache suits one version of V8.
  const current = `${fingerprint(sources)} ${process.versions.v8}`;
  if (
    last.fingerprint === current &&
    last.files.every((file) => existsSync(path.join(folder, file)))
  )
    return false;

  const outputs = await make(folder);
  // Entries go last, so that all they name is there already.
  outputs.sort((a, b) => HASHED_NAME.test(b.path) - HASHED_NAME.test(a.path));
  for (const output of outputs) publish(output.path, output.contents);

  // A running editor may still load chunks of the build before, so those stay until the next one.
  const files = outputs.map((output) => path.relative(folder, output.path));
  const isGone = (file) => !files.includes(file);
  for (const file of last.retired.filter(isGone)) rmSync(path.join(folder, file), { force: true });
  publish(
    stampFile,
    JSON.stringify({ fingerprint: current, files, retired: last.files.filter(isGone) }),
  );
  return true;
}
