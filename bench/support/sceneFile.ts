import { existsSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import path from 'node:path';
import { PlinthProcess } from '../../e2e/support/PlinthProcess';
import { CACHE, ROOT } from '../../scripts/lib/folders.mjs';

const KEPT = path.join(CACHE, 'bench-scenes');

/** Puts the benchmark scene of this many objects in the folder, and returns its path. */
export async function sceneFile(count: number, folder: string): Promise<string> {
  const name = `scene-${count}.plinth`;
  const kept = path.join(KEPT, name);
  if (!existsSync(kept)) {
    await mkdir(KEPT, { recursive: true });
    const script = path.join(ROOT, 'bench/scripts/makeScene.js');
    const args = ['run', '--user-data', folder, script, String(count), kept];
    const { code, stderr } = await new PlinthProcess(args, folder).ended;
    if (code !== 0) throw new Error(stderr);
  }
  const file = path.join(folder, name);
  await copyFile(kept, file);
  return file;
}
