import fs from 'node:fs';
import path from 'node:path';
import {
  commandSource,
  EXAMPLES,
  NAMES_FORMAT,
  saveFiles,
} from '../app/main/plugins/loading/testing/pluginFiles';
import { attributes, chooseMenu, field, row, select, typeInto } from './support/editorPage';
import { chooseFile, expect, test } from './support/fixtures';

const MAKE_SCENE = `import { BaseDocument, BaseObject, saveDocument } from 'plinth';
const doc = new BaseDocument();
for (const key of ['example.staircase', 'example.fence'])
  BaseObject.alloc(key).insertUnderLast(doc.objects);
await saveDocument(doc, process.argv[2]);
`;

const copyExamples = (folder) => fs.cpSync(EXAMPLES, folder, { recursive: true });
const errorNotices = (page) => page.getByRole('alert').filter({ hasText: 'Error in' });
const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
const rewrite = (folder, name, from, to) =>
  saveFiles(folder, { [name]: read(folder, name).replace(from, to) });

test('the examples are created, edited, reloaded and saved', async ({
  launch,
  plinth,
  scratch,
  userData,
}) => {
  const plugins = path.join(userData, 'plugins');
  copyExamples(plugins);
  const { page } = await launch();
  await chooseMenu(page, 'Create', 'Staircase');
  await typeInto(page, 'Steps', '12');
  await typeInto(page, 'Position Z', '-1');
  await chooseMenu(page, 'Create', 'Fence');
  await typeInto(page, 'Rail Count', '3');
  await typeInto(page, 'Rail 3', '80');
  await attributes(page).getByRole('button', { name: 'Shuffle' }).click();
  await expect(field(page, 'Seed')).toHaveValue('1');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Seed')).toHaveValue('0');
  await chooseMenu(page, 'View', 'Frame All');

  rewrite(plugins, 'fence/res/strings_en-US/description/Ofence.str', '"Rail Count"', '"Bars"');
  await expect(field(page, 'Bars')).toHaveValue('3');
  await expect(field(page, 'Rail 3')).toHaveValue('80');
  await page.screenshot({ path: test.info().outputPath('examples.png') });
  await select(page, 'Staircase');
  rewrite(plugins, 'staircase.ts', "'Steps'", "'Treads'");
  await expect(field(page, 'Treads')).toHaveValue('12');
  rewrite(plugins, 'staircase.ts', "'Treads'", "'Treads");
  await expect(errorNotices(page)).toContainText(/last version stays.*staircase\.ts:\d+/);
  await typeInto(page, 'Treads', '9');

  await page.keyboard.press('ControlOrMeta+s');
  await chooseFile(page, path.join(scratch, 'yard.plinth'));
  const get = ['get', 'yard.plinth', '--select', '*', 'steps', 'rail3', '--plugins', EXAMPLES];
  await expect
    .poll(async () => (await plinth(...get)).stdout)
    .toBe('Staircase\tsteps\t9\nFence\trail3\t0.8\n');
});

test('faults are named in the Console, and the editor carries on', async ({ launch, scratch }) => {
  saveFiles(scratch, {
    'plugins/broken.ts': "console.log('<b>hello</b>');\nthrow new Error('no luck');",
    'plugins/shaky.js': `import { ObjectData, registerObjectPlugin } from 'plinth';
      class Shaky extends ObjectData { getGeometry() { return null.mesh; } }
      registerObjectPlugin({ id: 1000003, key: 'shaky', name: 'Shaky', data: Shaky });`,
    'plugins/late.ts': commandSource(
      'Fail Later',
      `execute() { setImmediate(() => { throw new Error('thrown'); });
       void require('node:fs/promises').readFile('absent.txt'); }`,
    ),
  });
  const { page } = await launch({ args: ['--plugins=plugins'] });
  await expect(errorNotices(page)).toContainText('Error in broken');
  await chooseMenu(page, 'Window', 'Console');
  const log = page.getByRole('log', { name: 'Console' });
  await expect(log).toContainText(/<b>hello<\/b>.*no luck.*plugins\/broken\.ts:2:7/);
  await chooseMenu(page, 'Plugins', 'Fail Later');
  await expect(log).toContainText(/lateBackground work failed: thrown.*late\.ts:3/);
  await expect(log).toContainText(/lateBackground work failed: ENOENT/);
  await chooseMenu(page, 'Create', 'Shaky');
  await expect(row(page, 'Shaky')).toBeVisible();
  await expect(log).toContainText(/getGeometry.*plugins\/shaky\.js:2/);
  await page.screenshot({ path: test.info().outputPath('console.png') });
  for (const remaining of [2, 1, 0]) {
    await page.getByRole('button', { name: 'Dismiss' }).first().click();
    await expect(errorNotices(page)).toHaveCount(remaining);
  }
  await page.getByRole('button', { name: 'Clear Console' }).click();
  await expect(log).toHaveText(/show here/);
});

test('a scene keeps the data of a missing plugin, and comes alive when it arrives', async ({
  launch,
  plinth,
  scratch,
  userData,
}) => {
  saveFiles(scratch, { 'make.ts': MAKE_SCENE });
  await plinth('run', '--plugins', EXAMPLES, 'make.ts', 'a.plinth');
  await plinth('set', 'a.plinth', '--select=*', 'steps=7', 'rail2=60', '--plugins', EXAMPLES);
  const { page } = await launch({ files: ['a.plinth'], webgl: false });
  await select(page, 'Missing: example.staircase');
  await expect(field(page, 'Steps')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Shift+s');
  await chooseFile(page, path.join(scratch, 'b.plinth'));
  await expect.poll(() => fs.existsSync(path.join(scratch, 'b.plinth'))).toBe(true);
  expect(read(scratch, 'b.plinth')).toBe(read(scratch, 'a.plinth'));

  // Each arrives whole, or the watcher could load half of one.
  const arriving = path.join(userData, 'arriving');
  copyExamples(arriving);
  for (const name of ['fence', 'staircase.ts'])
    fs.renameSync(path.join(arriving, name), path.join(userData, 'plugins', name));
  await expect(field(page, 'Steps')).toHaveValue('7');
  await select(page, 'Fence');
  await expect(field(page, 'Rail 2')).toHaveValue('60');
});

test('commands load plugins, and keep what they print off stdout', async ({ plinth, scratch }) => {
  saveFiles(scratch, {
    'make.ts': MAKE_SCENE,
    'names/index.ts': `${NAMES_FORMAT} console.log('ready'); globalThis.console.log('set'); setInterval(() => {}, 1000);`,
  });
  const plugins = ['--plugins', EXAMPLES, '--plugins', 'names'];
  const quiet = { code: 0, stdout: '', stderr: 'plinth: [names] ready\nset\n' };
  await plinth('run', 'make.ts', 'a.plinth', '--plugins', EXAMPLES);
  expect(await plinth(...plugins, 'convert', 'a.plinth', 'a.names')).toEqual(quiet);
  expect(read(scratch, 'a.names')).toBe('Staircase\nFence');
  await plinth('convert', 'a.plinth', 'a.glb', ...plugins);
  const triangles = async (file) =>
    JSON.parse((await plinth('info', file, '--json', ...plugins)).stdout).triangles;
  expect(await triangles('a.glb')).toBe(await triangles('a.plinth'));
  expect(await triangles('a.glb')).toBeGreaterThan(14 * 12);
  for (const command of [['info', 'a.glb'], ['--no-open']]) {
    expect(await plinth(...command, '--plugins', 'absent')).toEqual({
      code: 1,
      stdout: '',
      stderr: 'plinth: Cannot load plugins from absent: no such folder\n',
    });
  }
});

test('no model or picture is written of a scene whose plugin throws', async ({
  plinth,
  scratch,
}) => {
  copyExamples(path.join(scratch, 'broken'));
  rewrite(scratch, 'broken/staircase.ts', /getGeometry\(.*\{\n/, '$&throw new Error("oops");');
  saveFiles(scratch, { 'make.ts': MAKE_SCENE });
  const call = (...args) => plinth('--plugins', 'broken', ...args);
  await call('run', 'make.ts', 'a.plinth');
  const rename = ['set', 'a.plinth', '--select', 'Fence', 'name=Gate'];
  for (const args of [
    ['convert', 'a.plinth', 'out.glb'],
    [...rename, '-o', 'out.obj'],
    ['render', 'a.plinth', '--size', '8x8', '-o', 'out.png'],
  ]) {
    const { code, stderr } = await call(...args);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/oops.*\n.*A plugin failed/)]);
  }
  expect(fs.readdirSync(scratch).filter((name) => name.startsWith('out'))).toEqual([]);
  expect((await call(...rename)).code).toBe(0);
});

test('a script has its arguments, imports, stdout and exit code', async ({ plinth, scratch }) => {
  saveFiles(scratch, {
    'node_modules/beside/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/beside/index.js': "export default 'package';",
    'part.ts': "export const part: string = 'part';",
    'script.ts': `#!/usr/bin/env plinth
      import { BaseBitmap, loadImage, saveImage } from 'plinth';
      import beside from 'beside';
      import { part } from './part';
      await saveImage(new BaseBitmap().init(3, 2), 'a.png');
      using _ = { [Symbol.dispose]: () => console.log(part, beside, ...process.argv.slice(2)) };
      const width = (await loadImage('a.png')).getBw();
      setTimeout(() => (process.exitCode = width), 1);`,
  });
  expect(await plinth('run', 'script.ts', '--help', '-o', 'a b', '--', '--plugins')).toEqual({
    code: 3,
    stdout: 'part package --help -o a b --plugins\n',
    stderr: '',
  });
});

test('a script that can never finish says so', async ({ plinth, scratch }) => {
  saveFiles(scratch, { 'stuck.ts': 'await new Promise(() => {});' });
  expect(await plinth('run', 'stuck.ts')).toMatchObject({
    code: 1,
    stderr: 'plinth: stuck.ts failed: it awaits a promise that nothing can settle\n',
  });
});

for (const [source, cause] of [
  ['let a = ;', 'Unexpected'],
  ["await 1; throw new Error('no luck');", 'no luck'],
  ["setTimeout(() => { throw new Error('later'); });", 'later'],
  ["require('plinth').getActiveDocument();", 'no active document'],
]) {
  test(`a script ends with one line for: ${cause}`, async ({ plinth, scratch }) => {
    saveFiles(scratch, { 'bad.js': `setInterval(() => {}, 1000);\n${source}` });
    expect(await plinth('run', 'bad.js')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(`^plinth: .*${cause}.*bad\\.js:2:\\d+\\)\\n$`),
    });
  });
}
