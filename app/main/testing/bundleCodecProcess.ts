import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** Vitest's global set-up: the codec process is plain Node, so it needs its script built. */
export default async function bundleCodecProcess(): Promise<() => void> {
  // Inside node_modules, so that the bundle finds sharp.
  const cache = path.resolve(import.meta.dirname, '../../../node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(path.join(cache, 'plinth-codec-'));
  const outfile = path.join(folder, 'codecProcess.mjs');
  await build({
    entryPoints: [path.resolve(import.meta.dirname, '../bitmap/codec/codecProcess.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  process.env.PLINTH_CODEC_SCRIPT = outfile;
  return () => rmSync(folder, { recursive: true, force: true });
}
