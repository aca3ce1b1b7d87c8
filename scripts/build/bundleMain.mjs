import { build } from 'esbuild';
import { ROOT } from '../lib/folders.mjs';

/** Flat, because chunks find the codec process, the preload and the renderer by relative paths. */
export async function bundleMain(outdir) {
  const common = {
    absWorkingDir: ROOT,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    write: false,
    logLevel: 'silent',
  };
  const results = await Promise.all([
    build({
      ...common,
      entryPoints: {
        cli: 'app/main/shells/cli/main.ts',
        codecProcess: 'app/main/bitmap/codecProcess.ts',
        electron: 'app/main/shells/electron/main.ts',
        sdk: 'app/main/shells/library.ts',
      },
      format: 'esm',
      splitting: true,
      sourcemap: true,
    }),
    // A sandboxed preload cannot be an ES module.
    build({
      ...common,
      entryPoints: ['app/main/shells/electron/preload.ts'],
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
    }),
  ]);
  return results
    .flatMap((result) => result.outputFiles)
    .map(({ path, text }) => ({
      path,
      contents:
        /[\\/]cli\.js$/.test(path) && !text.startsWith('#!')
          ? `#!/usr/bin/env node\n${text}`
          : text,
    }));
}
