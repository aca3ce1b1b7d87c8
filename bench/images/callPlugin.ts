import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/folders.mjs';
import type { BenchEditor } from '../support/BenchEditor';

export const WITH_PLUGIN = ['--plugins', path.join(ROOT, 'bench/scripts/imagePlugin.js')];

/** Runs a command of imagePlugin.js and gives its figure. A command that fails leaves none, so this rejects. */
export async function callPlugin(
  editor: BenchEditor,
  scratch: string,
  name: string,
): Promise<number> {
  const file = path.join(scratch, `${name}.result`);
  await rm(file, { force: true });
  await editor.window.run(`plugin.bench.${name}`);
  return Number(await readFile(file, 'utf8'));
}
