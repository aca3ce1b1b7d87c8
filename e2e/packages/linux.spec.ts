import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeImage } from '../support/editorPage';
import { corpusPath, expect, test as base } from '../support/fixtures';
import { PlinthProcess } from '../support/PlinthProcess';
import { INSTALLED, STAND_INS } from './installedPayload';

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

// The stand-in shows that the bundle loads and is wired up, and nothing of how Electron behaves.
test("the app's own entry opens a scene, serves its page and hands commands on", async ({
  scratch,
  userData,
}) => {
  const electron = path.join(STAND_INS, 'node_modules/electron');
  fs.mkdirSync(electron, { recursive: true });
  fs.copyFileSync(path.join(import.meta.dirname, 'standInElectron.js'), `${electron}/index.js`);
  fs.writeFileSync(`${electron}/package.json`, '{ "type": "module", "exports": "./index.js" }');
  const PLINTH_CLI = path.join(INSTALLED, 'resources/app.asar/dist/main/electron.js');
  const start = (...args: string[]) =>
    new PlinthProcess([`--user-data=${userData}`, ...args], scratch, { PLINTH_CLI });
  const scene = path.join(EXAMPLES, 'tea-set.plinth');

  const app = start(pathToFileURL(scene).href);
  await expect.poll(() => app.stdout + app.stderr).toContain('tea-set.plinth – Plinth');
  await expect.poll(() => app.stdout).toContain('<base href="/" />');
  expect((await app.stop()).stderr).toBe('');
  expect(fs.readFileSync(path.join(userData, 'logs/plinth.log'), 'utf8')).toContain('Plinth');

  expect(JSON.parse((await start('info', scene, '--json').ended).stdout).kind).toBe('scene');
  expect((await start('inof').ended).code).toBe(2);
});
