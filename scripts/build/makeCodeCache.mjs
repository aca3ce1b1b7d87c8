import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { CACHE } from '../lib/folders.mjs';

const MODEL = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n';

/**
 * Runs the built command on a tiny scene, and keeps the code that V8 compiled meanwhile.
 * Gives no file if that fails: the command works without, only it starts later.
 */
export async function makeCodeCache(files, bundle) {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(path.join(CACHE, 'plinth-code-'));
  const inFolder = (file) => path.join(folder, path.basename(file));
  const plinth = (args, env) =>
    promisify(execFile)(process.execPath, ['cli.js', ...args, '--user-data', '.'], {
      cwd: folder,
      env: { ...process.env, ...env },
    });
  try {
    for (const file of files.filter((each) => !each.path.endsWith('.map')))
      writeFileSync(inFolder(file.path), file.contents);
    writeFileSync(inFolder('package.json'), '{ "type": "module" }');
    writeFileSync(inFolder('model.obj'), MODEL);
    await plinth(['convert', 'model.obj', 'scene.plinth']);
    await plinth(['info', 'scene.plinth'], { PLINTH_WRITE_CODE_CACHE: '1' });
    const cache = `${bundle}.${process.platform}-${process.arch}.cache`;
    return [{ path: cache, contents: readFileSync(inFolder(cache)) }];
  } catch (error) {
    console.warn(`The build has no code cache. ${error.message}`);
    return [];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
