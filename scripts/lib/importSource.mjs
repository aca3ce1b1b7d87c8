import path from 'node:path';
import { ROOT } from './folders.mjs';

/** Imports one of the app's TypeScript modules, which Node 20 cannot do by itself. Call it after the install. */
export async function importSource(file) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [path.join(ROOT, file)],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
