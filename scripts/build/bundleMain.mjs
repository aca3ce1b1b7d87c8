import path from 'node:path';
import {
  compileCommandLine,
  compileLauncher,
  compileModules,
  compileOnItsOwn,
} from './compileMain.mjs';
import { bundledLicences } from './bundledLicences.mjs';
import { makeCodeCache } from './makeCodeCache.mjs';

/** Flat, because the code finds the codec process, the preload and the renderer by relative paths. */
export async function bundleMain(outdir) {
  const results = await Promise.all(
    [compileCommandLine, compileModules, compileOnItsOwn].map((compile) => compile(outdir)),
  );
  const bundle = results[0].outputFiles.find((file) => !file.path.endsWith('.map'));
  const launcher = await compileLauncher(outdir, path.basename(bundle.path));
  const files = [...results, launcher]
    .flatMap(({ outputFiles }) => outputFiles)
    .map((file) => ({
      path: file.path,
      contents: file === bundle ? toAscii(file.text) : file.contents,
    }));
  const inputs = results.flatMap(({ metafile }) =>
    Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  return [...files, ...(await makeCodeCache(files, bundle.path)), bundledLicences(outdir, inputs)];
}

/** The launcher then need not decode it. esbuild leaves regular expressions and comments as they are. */
function toAscii(code) {
  return code.replace(
    /[^\0-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
