import path from 'node:path';
import { ROOT } from '../lib/folders.mjs';
import { LICENCE_FILE, licenceTexts } from '../lib/licenceTexts.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** A file with the licences of the packages that these sources belong to. */
export function bundledLicences(outdir, sources) {
  const folders = sources
    .map((source) => path.relative(ROOT, path.resolve(ROOT, source)).replaceAll(path.sep, '/'))
    .flatMap((source) => PACKAGE_FOLDER.exec(source)?.[0] ?? []);
  return {
    path: path.join(outdir, LICENCE_FILE),
    contents: licenceTexts([...new Set(folders)].sort().map((folder) => path.join(ROOT, folder))),
  };
}
