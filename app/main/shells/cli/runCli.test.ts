import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { makeImage } from '../../bitmap/testing/makeImage';
import { MATERIAL } from '../../builtins/material';
import { addMaterialTag } from '../../builtins/materialTag';
import { BaseDocument, BaseMaterial, BaseObject } from '../../sdk';
import { scratchFolder } from '../../testing/scratchFolder';
import { saveScene } from './sceneFiles';
import { plinth, plinthJson } from './testing/plinth';

const launchEditor = vi.hoisted(() => vi.fn());
vi.mock('../launchEditor', () => ({ launchEditor }));

let folder, scene, png;
const at = (name) => path.join(folder, name);
const named = (node, name) => (node.setName(name), node);
const valuesOf = async (file, glob, key) =>
  (await plinthJson('get', file, '--select', glob, key)).map(({ values }) => values[key]);

beforeEach(async () => {
  folder = scratchFolder();
  png = await makeImage(2, 1, [255, 0, 0, 255, 0, 0, 255, 0]).png().toBuffer();
  const doc = new BaseDocument();
  const wood = named(BaseMaterial.alloc('material'), 'Wood');
  for (const map of [MATERIAL.baseColorMap, MATERIAL.emissionMap])
    wood.set(map, { ...wood.get(map), image: { name: 'wood.png', bytes: Uint8Array.from(png) } });
  doc.insertMaterial(wood);
  for (const type of ['camera', 'light']) doc.insertObject(BaseObject.alloc(type));
  const top = named(BaseObject.alloc('cube'), 'Leg 1');
  doc.insertObject(top);
  doc.insertObject(named(BaseObject.alloc('cube'), 'Leg/2'), top);
  addMaterialTag(top, wood);
  await saveScene(doc, (scene = at('table.plinth')));
  writeFileSync(at('flag.png'), png);
  writeFileSync(at('cut.png'), png.subarray(0, 60));
  writeFileSync(at('notes.txt'), 'hello');
});

test('info describes a scene', async () => {
  expect(await plinthJson('info', scene, '--user-data', folder)).toEqual({
    kind: 'scene',
    objects: 4,
    triangles: 24,
    materials: 1,
    images: 1,
    cameras: 1,
    lights: 1,
    animations: 0,
    takes: [],
    missingAssets: [],
    warnings: [],
  });
  expect((await plinth('--user-data', folder, 'info', scene)).stdout).toMatch(/^triangles +24$/m);
});

test('info describes an image, whatever its ending', async () => {
  writeFileSync(at('flag.glb'), png);
  expect(await plinthJson('info', at('flag.glb'))).toEqual({
    kind: 'image',
    width: 2,
    height: 1,
    bitsPerChannel: 8,
    hasAlpha: true,
    layers: 1,
    mean: [0.5, 0, 0.5],
    meanTopLeft: [1, 0, 0],
  });
});

test('convert goes by the ending and warns of what is lost', async () => {
  expect(await plinth('convert', at('flag.png'), at('flag.jpg'))).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/^plinth: warning: JPEG holds no alpha.*\n$/),
  });
  expect(await plinthJson('info', at('flag.jpg'))).toMatchObject({ width: 2, hasAlpha: false });
  await plinth('convert', scene, at('copy.plinth'));
  expect(readFileSync(at('copy.plinth'))).toEqual(readFileSync(scene));
});

test('get lists in tree order and skips what lacks the keys', async () => {
  const names = ['Leg 1', 'Material Tag', 'Leg/2', 'Light', 'Camera', 'Wood'];
  expect(await valuesOf(scene, '*', 'name')).toEqual(names);
  expect(await plinthJson('get', scene, '--select', '[MW]*', 'material', 'unlit')).toEqual([
    { name: 'Material Tag', values: { material: 'Wood' } },
    { name: 'Wood', values: { unlit: false } },
  ]);
  expect(await valuesOf(scene, '*', 'baseColorMap')).toMatchObject([
    { image: { name: 'wood.png', bytes: { byteLength: png.length } }, tilesU: 1 },
  ]);
  const { stdout } = await plinth('get', scene, '--select', 'Leg*', 'scale');
  expect(stdout).toBe('Leg 1\tscale\t[1,1,1]\nLeg/2\tscale\t[1,1,1]\n');
});

test('set saves in place, and counts only the nodes that have the key', async () => {
  const assignments = ['position=num;tot;20cm', 'position.y+=1', 'rotation.y=90', 'name=a=b'];
  const result = await plinth('set', scene, '--select', '*', ...assignments);
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(await valuesOf(scene, 'a=b', 'position')).toEqual([0, 1, 2, 3].map((x) => [x, 5, 0.2]));
  expect((await valuesOf(scene, '*', 'rotation.y'))[0]).toBe(Math.PI / 2);
});

test('set warns of a texture that is not there', async () => {
  const { stderr } = await plinth('set', scene, '--select', 'Wood', `normalMap=${at('no.png')}`);
  expect(stderr).toContain('no.png is missing');
  expect(await plinthJson('info', scene)).toMatchObject({ missingAssets: [at('no.png')] });
});

test('set leaves an imported model alone, and needs -o for it', async () => {
  expect((await plinth('convert', scene, at('table.glb'))).code).toBe(0);
  const call = ['set', at('table.glb'), '--select', 'Leg 1', 'position.x=2'];
  expect(await plinth(...call)).toMatchObject({ code: 2, stderr: expect.stringContaining('-o') });
  await plinth(...call, '-o', at('out.plinth'));
  expect(await valuesOf(at('out.plinth'), 'Leg 1', 'position.x')).toEqual([2]);
  expect(await valuesOf(at('table.glb'), 'Leg 1', 'position.x')).toEqual([0]);
});

test.each([
  ['info @gone.plinth', 1, 'gone.plinth: there is no such file'],
  ['info @cut.png', 1, 'cut.png: the PNG data is cut short'],
  ['info @notes.txt', 1, 'notes.txt: it is not a kind of scene'],
  ['convert @flag.png @flag.glb', 1, 'Cannot write flag.glb'],
  ['convert @table.plinth @table.png', 1, 'Cannot write table.png'],
  ['get @table.plinth --select Chair\n* name', 1, 'matches "Chair *"'],
  ['get @table.plinth --select Wood position', 1, 'the key "position"; there are name, baseColor'],
  ['get @table.plinth --select * position.w', 1, 'there are position.x, position.y'],
  ['set @table.plinth --select * name=A scale.x=1/(num-1)', 1, 'Scale X: the formula divides'],
  ['set @table.plinth --select * position', 2, 'KEY=VALUE'],
  ['set @table.plinth --select * name+=a', 2, '+= needs a number'],
  ['get @table.plinth name', 2, '--select'],
  ['info @table.plinth --jsno', 2, "unknown option '--jsno'"],
  ['info @table.plinth @flag.png', 2, 'too many arguments'],
  ['--browser info @table.plinth', 2, '--browser is for the editor'],
  ['--port 70000', 2, 'from 0 to 65535'],
  ['inof @table.plinth', 2, '"inof" is neither a file nor a command'],
  ['@gone.glb', 1, 'gone.glb: there is no such file'],
])('%j exits with %i, says why in one line and writes nothing', async (call, code, cause) => {
  const snapshot = () => readdirSync(folder).map((name) => [name, readFileSync(at(name))]);
  const before = snapshot();
  const argv = call.split(' ').map((word) => (word.startsWith('@') ? at(word.slice(1)) : word));
  const result = await plinth(...argv);
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(/^plinth: .*\n$/) });
  expect(result.stderr).toContain(cause);
  expect(snapshot()).toEqual(before);
});

test('help and the version go to stdout', async () => {
  for (const [argv, text] of [
    [['--help'], /convert/],
    [['help', 'set'], /KEY=VALUE/],
    [['--version'], /^\d+\.\d+\.\d+\n$/],
  ]) {
    expect(await plinth(...argv)).toEqual({
      code: 0,
      stdout: expect.stringMatching(text),
      stderr: '',
    });
  }
});

test('with no command it opens the editor', async () => {
  await plinth();
  await plinth(scene, '--browser', '--no-open', '--port', '0', '--user-data', folder);
  expect(launchEditor.mock.calls).toEqual([
    [{ files: [], browser: false, open: true }],
    [{ files: [scene], browser: true, open: false, port: 0, userData: folder }],
  ]);
});

test('set gives a material to an object that has no tag, and offers no separator as a key', async () => {
  await plinth('set', scene, '--select', 'Leg/2', 'material=Wood', '--take', 'Oak');
  expect(await valuesOf(scene, 'Leg*', 'material')).toEqual(['Wood', null]);
  const inTake = await plinth('get', scene, '--select', 'Leg/2', 'material', '--take', 'Oak');
  expect(inTake.stdout).toBe('Leg/2\tmaterial\tWood\n');
  expect((await plinth('get', scene, '--select', 'Wood', 'tint')).stderr).not.toContain(
    'separator',
  );
});

test('set says that a separator holds no value', async () => {
  const { code, stderr } = await plinth('set', scene, '--select', 'Wood', 'separator2501=3');
  expect([code, stderr]).toEqual([1, 'plinth: separator2501 holds no value to set\n']);
});

test('table takes the shared options before its subcommand', async () => {
  const call = ['export', scene, '--select', '*', 'name', '-o', at('a.csv')];
  const { stderr } = await plinth('table', '--plugins', at('absent'), ...call);
  expect(stderr).toContain('Cannot load plugins');
  expect((await plinth('table', ...call, '--user-data', folder)).code).toBe(0);
});
