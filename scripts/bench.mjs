// npm run bench [-- GROUP... --no-blender]
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildStale } from './build/buildStale.mjs';
import { CACHE, DIST, ROOT } from './lib/folders.mjs';
import { installPackages } from './lib/installPackages.mjs';
import { runScript } from './lib/runScript.mjs';

await runScript(async () => {
  await installPackages();
  await buildStale(['main', 'renderer']);
  const { build } = await import('esbuild');
  // As deep in the checkout as folders.mjs is, which finds the root from its own place.
  const outfile = path.join(CACHE, `bench-${path.basename(DIST)}.mjs`);
  await build({
    entryPoints: [path.join(ROOT, 'bench/runBenchmarks.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    format: 'esm',
  });
  const { runBenchmarks } = await import(pathToFileURL(outfile).href);
  await runBenchmarks(process.argv.slice(2));
});
