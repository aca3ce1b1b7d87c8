import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BaseDocument } from '../../../scene/nodes/BaseDocument';
import { runCli } from '../runCli';
import { saveScene } from '../sceneFiles';

let folder;
const inFolder = (name) => path.join(folder, name);

beforeEach(async () => {
  folder = mkdtempSync(path.join(os.tmpdir(), 'plinth-test-'));
  await saveScene(new BaseDocument(), inFolder('a.plinth'));
  vi.stubEnv('PLINTH_BROWSER', inFolder('no-browser'));
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

async function render(name, ...args) {
  let text = '';
  const write = (more) => (text += more);
  const call = ['render', inFolder('a.plinth'), '-o', inFolder(name), '--user-data', folder];
  return [await runCli([...call, ...args], { stdout: write, stderr: write }), text];
}

test.each([
  ['a.png', ['--size', '0x10'], 2, 'like 1920x1080'],
  ['a.png', ['--size', '512'], 2, 'like 1920x1080'],
  ['{tkae}.png', [], 2, 'not {tkae}'],
  ['a.doc', [], 1, 'must end in one of'],
  ['a.png', [], 1, 'no-browser could not be started'],
])('%s %j fails with its cause and writes nothing', async (name, args, code, cause) => {
  expect(await render(name, ...args)).toEqual([code, expect.stringContaining(cause)]);
  expect(readdirSync(folder)).toEqual(['a.plinth']);
});

test('fills in the pattern, and needs no browser to skip what exists', async () => {
  writeFileSync(inFolder('Main-0.png'), 'old');
  const outcome = await render('{take}-{frame}.png', '--skip-existing');
  expect(outcome).toEqual([0, expect.stringContaining('Skipped')]);
  expect(readFileSync(inFolder('Main-0.png'), 'utf8')).toBe('old');
});
