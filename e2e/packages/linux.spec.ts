import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeImage } from '../support/editorPage';
import { corpusPath, expect, test as base } from '../support/fixtures';
import { INSTALLED } from './installedPayload';

const EXAMPLES = path.join(INSTALLED, 'resources/examples');

const test = base.extend<{ command: (...args: string[]) => string }>({
  command: async ({ scratch, userData }, use) => {
    const link = path.join(scratch, 'plinth');
    fs.symlinkSync(path.relative(scratch, path.join(INSTALLED, 'resources/bin/plinth')), link);
    await use((name, ...args) =>
      execFileSync(link, [name, '--user-data', userData, ...args], {
        cwd: scratch,
        encoding: 'utf8',
      }),
    );
  },
});

test('the command converts an example, and loads a plugin', ({ command }) => {
  command('convert', path.join(EXAMPLES, 'tea-set.plinth'), 'tea set.glb');
  expect(JSON.parse(command('info', 'tea set.glb', '--json')).triangles).toBeGreaterThan(1000);
  expect(command('describe', 'Fence', '--plugins', path.join(EXAMPLES, 'plugins'))).toContain(
    'Fence',
  );
});

test('the sharp that it loads is the WebAssembly build', async ({ command, scratch }) => {
  const script = "console.log(require('sharp').versions.emscripten)";
  const cwd = path.join(INSTALLED, 'resources/app.asar.unpacked');
  expect(execFileSync(process.execPath, ['-e', script], { cwd }).toString()).toMatch(/^\d/);
  const source = await writeImage(path.join(scratch, 'a.png'), '#ff00ff');
  for (const ending of ['png', 'jpg', 'tif', 'webp', 'avif']) {
    command('convert', source, `b.${ending}`);
    const { mean } = JSON.parse(command('info', `b.${ending}`, '--json'));
    expect(mean, ending).toEqual([1, 0, 1].map((value) => expect.closeTo(value, 1)));
  }
});

test('it unpacks compressed meshes', ({ command }) => {
  const folder = corpusPath('scenes/gltf');
  const models = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  for (const pattern of [/draco.*\.gl(tf|b)$/i, /meshopt.*\.gl(tf|b)$/i]) {
    const model = path.join(
      folder,
      models.find((name) => pattern.test(name))!,
    );
    expect(JSON.parse(command('info', model, '--json')).triangles).toBeGreaterThan(0);
  }
});
