import path from 'node:path';
import { ROOT } from '../lib/folders.mjs';
import { readJson } from '../lib/readJson.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** `bundledPackages.json`, for third-party licences: the packages that these source files belong to. */
export function listBundledPackages(outdir, sources) {
  const folders = sources
    .map((source) => path.relative(ROOT, path.resolve(ROOT, source)).replaceAll(path.sep, '/'))
    .flatMap((source) => PACKAGE_FOLDER.exec(source)?.[0] ?? []);
  const packages = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = readJson(path.join(ROOT, folder, 'package.json'));
    return { name, version, license, folder };
  });
  return {
    path: path.join(outdir, 'bundledPackages.json'),
    contents: `${JSON.stringify(packages, null, 2)}\n`,
  };
}
