import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { CACHE, ROOT } from './folders.mjs';

const ENTRY = `
  import './builtins';
  import './files/builtinFormats';
  export { EXAMPLES } from './editor/examples/examples';
  export { saveScene } from './files/saveScene';`;

/** Writes each example scene into the folder, and returns the files' paths. */
export async function saveExamples(folder) {
  // The bundle sits inside node_modules so that it finds its packages.
  const outfile = path.join(CACHE, 'examples.mjs');
  await mkdir(CACHE, { recursive: true });
  await build({
    stdin: { contents: ENTRY, resolveDir: path.join(ROOT, 'app/main') },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outfile,
  });
  const { EXAMPLES, saveScene } = await import(pathToFileURL(outfile).href);
  const files = [];
  for (const { name, create } of EXAMPLES) {
    const file = path.join(folder, `${name.toLowerCase().replaceAll(' ', '-')}.plinth`);
    await saveScene(create(), file);
    files.push(file);
  }
  return files;
}
