import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { addClip } from '../../animation/keys/clips';
import { setDriver } from '../../animation/drivers/driving';
import { addTake } from '../../animation/takes/takes';
import { animatedScene, goTo } from '../../animation/testing/animatedScene';
import { addTrack } from '../../animation/keys/tracks';
import { addMaterialTag } from '../../builtins/materialTag';
import { exportGltf } from '../../files/gltf/testing/exportGltf';
import { openGltf, squareGltf } from '../../files/gltf/testing/fixtures';
import { readByLibrary } from '../../files/gltf/testing/readByLibrary';
import { validateGltf } from '../../files/gltf/testing/validateGltf';
import { AnimationFraming } from '../../render/AnimationFraming';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { scratchFolder } from '../../testing/scratchFolder';
import { listJobs } from './commands/renderJobs';
import { saveScene } from './sceneFiles';
import { plinth, plinthJson } from './testing/plinth';

/** A cube named Box with the material Paint, and a spare one, Gold. */
async function project() {
  const { doc, cubes } = animatedScene('Box');
  for (const name of ['Paint', 'Gold']) {
    const material = BaseMaterial.alloc('material');
    material.setName(name);
    doc.materials.insertLast(material);
  }
  addMaterialTag(cubes[0], doc.getMaterials()[0]).setName('Look');
  const folder = scratchFolder();
  const file = (name) => path.join(folder, name);
  const scene = file('a.plinth');
  await saveScene(doc, scene);
  const succeed = async (...args) => {
    const { code, stderr } = await plinth(...args);
    expect(code, stderr).toBe(0);
    return stderr;
  };
  return {
    file,
    scene,
    set: (...args) => succeed('set', scene, '--select', ...args),
    get: async (key, ...args) =>
      (await plinthJson('get', scene, '--select', 'Box', key, ...args))[0].values[key],
    convert: async (...args) => {
      const stderr = await succeed('convert', scene, file('out.glb'), ...args);
      expect(await validateGltf(file('out.glb'))).toEqual([]);
      return { stderr, root: (await readByLibrary(file('out.glb'))).getRoot() };
    },
  };
}

/** For each primitive, its material's name by variant. */
function mappingsOf(root) {
  const primitives = root.listNodes().flatMap((node) => node.getMesh()?.listPrimitives() ?? []);
  return primitives.map((primitive) =>
    Object.fromEntries(
      (primitive.getExtension('KHR_materials_variants')?.listMappings() ?? []).flatMap((mapping) =>
        mapping.listVariants().map((each) => [each.getName(), mapping.getMaterial().getName()]),
      ),
    ),
  );
}

/** The last value of each channel. */
function endsOf(root) {
  return root.listAnimations().flatMap((animation) =>
    animation.listChannels().map((channel) => {
      const sampler = channel.getSampler();
      const back = sampler.getInterpolation() === 'CUBICSPLINE' ? 2 : 1;
      const end = sampler.getOutput().getElement(sampler.getOutput().getCount() - back, []);
      return [animation.getName(), channel.getTargetPath(), end.map((each) => +each.toFixed(4))];
    }),
  );
}

it('keys exactly what is named, and leaves the value without keys alone', async () => {
  const { scene, set, get } = await project();
  await set('Box', 'position.x=0', '--frame', '-10');
  await set('Box', 'position.x=2', '--frame', '10');
  await set('Box', 'position.x=x+3', '--frame', '20');
  expect(readFileSync(scene, 'utf8').match(/"type":"track"/g)).toHaveLength(1);
  expect(await get('position')).toEqual([0, 0, 0]);
  for (const [frame, x] of Object.entries({ '-10': 0, 10: 2, 20: 5 }))
    expect(await get('position.x', '--frame', frame)).toBe(x);
  expect(await set('Box', 'position.x=7')).toContain('position.x of "Box" has keys');
  expect(await set('Box', 'position.y=7')).toBe('');
  await set('Box', 'position.x=9', '--frame', '10', '--take', 'Far');
  expect(await get('position.x', '--take', 'Far')).toBe(7);
  expect(await get('position.x', '--take', 'Far', '--frame', '20')).toBe(9);
  expect(await get('position.x', '--frame', '20')).toBe(5);
  expect(await plinthJson('info', scene)).toMatchObject({ animations: 1, takes: ['Far'] });
});

it('makes takes, finds them by name, and binds and replaces drivers', async () => {
  const { scene, set, get, file } = await project();
  await set('Box', 'position.x=1', '--take', 'Red');
  await set('Box', 'position.y==position.x * 2 + time', '--take', 'Main');
  expect(await get('position', '--take', 'red', '--frame', '30')).toEqual([1, 3, 0]);
  expect(await get('position', '--take', 'Main')).toEqual([0, 0, 0]);
  await set('Box', 'position.y=4');
  expect(await get('position.y', '--frame', '30')).toBe(4);
  const failure = async (code, cause, ...args) =>
    expect(await plinth(...args)).toMatchObject({ code, stderr: expect.stringContaining(cause) });
  await failure(1, 'are "Main", "Red"', 'get', scene, '--select', 'Box', 'name', '--take', 'Blue');
  await failure(2, 'every take', 'convert', scene, file('b.plinth'), '--take', 'Red');
  const render = ['render', scene, '-o', file('out/a.png')];
  for (const frames of ['5-1', '1-', 'a', '1.5', '0-9999999'])
    await failure(2, 'Frames are like', ...render, '--frames', frames);
  await failure(2, 'put {frame}', ...render, '--frames', '-2--1');
  await failure(2, 'put {take}', ...render, '--all-takes');
  await failure(2, 'cannot be used with', ...render, '--all-takes', '--take', 'Red');
  expect(existsSync(file('out'))).toBe(false);
});

it('gives each take a safe file name of its own, however the job is split', () => {
  const { doc } = animatedScene();
  const takes = ['a/b', 'a_b', 'Red', 'red', '..', 'NUL', ''].map((name) => addTake(doc, name));
  for (const parent of takes.slice(2, 4)) addTake(doc, 'Near', parent);
  const files = (options) =>
    listJobs(doc, { output: '{take}', ...options }).map(({ file }) => file);
  expect(files({ allTakes: true }).join(' ')).toBe(
    'Main a_b_2 a_b Red Near red_2 Near_2 __ NUL_ _',
  );
  expect(['red', 'red/Near', 'A_B'].flatMap((take) => files({ take }))).toEqual([
    'red_2',
    'Near_2',
    'a_b',
  ]);
  expect(() => files({ take: 'Near' })).toThrow('Red/Near, red/Near');
  expect(files({ output: '{frame} {frame:3}', frames: { first: -1, last: 0 } })).toEqual([
    '-1 -001',
    '0 000',
  ]);
});

it('frames a moving scene from one place at every frame', () => {
  const { doc, cubes } = animatedScene('Box');
  expect(new AnimationFraming(doc).standpointFor(1)).toBeUndefined();
  setDriver(cubes, 'position.x', '=time * 10');
  const first = new AnimationFraming(doc).standpointFor(1);
  goTo(doc, 500);
  expect(new AnimationFraming(doc).standpointFor(1)).toEqual(first);
  expect(first.position[0]).toBeGreaterThan(15);
});

it('writes takes as variants, or one of them as the scene', async () => {
  const { set, convert } = await project();
  await set('Paint', 'baseColor=#FF0000', '--take', 'Red');
  await set('Look', 'material=Gold', '--take', 'Rich');
  await set('Box', 'position.y=1', '--take', 'Rich');
  await set('Box', 'scale.x=2', '--take', 'Wide');
  const all = await convert();
  expect(mappingsOf(all.root)).toEqual([{ Red: 'Paint (Red)', Rich: 'Gold' }]);
  expect(all.root.listMaterials().at(-1).getBaseColorFactor()).toEqual([1, 0, 0, 1]);
  expect(all.stderr).toContain(
    'Not kept: Position Y of "Box" in "Rich"; Scale X of "Box" in "Wide".',
  );
  const { root, stderr } = await convert('--take', 'Rich');
  expect([stderr, root.listExtensionsUsed()]).toEqual(['', []]);
  expect(root.listNodes()[0].getTranslation()).toEqual([0, 1, 0]);
  expect(root.listMeshes()[0].listPrimitives()[0].getMaterial().getName()).toBe('Gold');
  expect(mappingsOf((await convert('--take', 'Main')).root)).toEqual([{}]);
});

it('writes the keys of the take, bakes drivers, and writes a frame as a still', async () => {
  const { set, convert, scene, file } = await project();
  await set('Box', 'position.x=0', '--frame', '0');
  await set('Box', 'position.x=2', '--frame', '30');
  await set('Box', 'position.x=5', '--frame', '30', '--take', 'Far');
  await set('Box', 'position.x=1', '--take', 'Still');
  await set('Box', 'scale.y==1 + position.x', 'size.z==1 + time');
  const main = await convert('--take', 'Main');
  expect(main.stderr).toContain('drivers of these are not kept, only one value: size.z.');
  expect(endsOf(main.root)).toEqual([
    ['Scene', 'translation', [2, 0, 0]],
    ['Scene', 'scale', [1, 3, 1]],
  ]);
  expect(endsOf((await convert('--take', 'Far')).root)[0][2]).toEqual([5, 0, 0]);
  expect(endsOf((await convert('--take', 'Still')).root)).toEqual([]);
  const { root } = await convert('--frame', '30');
  expect([root.listAnimations(), root.listNodes()[0].getTranslation()]).toEqual([[], [2, 0, 0]]);
  await plinth('convert', scene, file('a.obj'), '--take', 'Far', '--frame', '30');
  expect(readFileSync(file('a.obj'), 'utf8')).toMatch(/^v 5\.5 /m);
});

it('exports the same wherever the playhead is, with a driver over quaternions baked', async () => {
  const { doc, cubes } = animatedScene('Box');
  const turn = (time, value) => ({ time, value, interpolation: 'linear' });
  const keys = [turn(0, [0, 0, 0, 1]), turn(1, [0.6, 0, 0, 0.8])];
  addTrack(cubes[0], 'rotation', keys, addClip(doc, 'Nod'));
  setDriver(cubes, 'rotation.z', '=0');
  const { json, file, warnings } = await exportGltf(doc);
  const root = (await readByLibrary(file)).getRoot();
  expect([warnings, endsOf(root)]).toEqual([[], [['Scene', 'rotation', [0.6, 0, 0, 0.8]]]]);
  goTo(doc, 15);
  expect((await exportGltf(doc)).json).toEqual(json);
  expect(doc.getTime().get()).toBe(0.5);
});

it('reads variants part by part, also on a part with no material', async () => {
  const mappings = [{ material: 1, variants: [1, 7] }];
  const part = { attributes: { POSITION: 0 }, mode: 5 };
  const varied = { ...part, extensions: { KHR_materials_variants: { mappings } } };
  const { doc, warnings } = await openGltf(
    squareGltf({
      materials: [{ name: 'A' }, { name: 'B' }],
      meshes: [{ primitives: [{ ...part, material: 0 }, varied] }],
      extensions: { KHR_materials_variants: { variants: [{ name: 'Usual' }, {}] } },
    }),
  );
  expect(warnings).toEqual([expect.stringContaining('variants that the file does not list')]);
  const { json, file } = await exportGltf(doc);
  expect(json.extensions.KHR_materials_variants.variants).toHaveLength(2);
  expect(mappingsOf((await readByLibrary(file)).getRoot())).toEqual([{}, { 'Variant 2': 'B' }]);
});

describeCorpus('material variants', () => {
  const entries = JSON.parse(readFileSync(corpusPath('scenes', 'expected.json'), 'utf8'));
  it.each(['GlamVelvetSofa', 'SheenChair'])('%s keeps its mappings', async (name) => {
    const original = corpusPath('scenes', entries.find(({ file }) => file.includes(name)).file);
    const folder = scratchFolder();
    const [scene, glb] = ['a.plinth', 'a.glb'].map((each) => path.join(folder, each));
    expect(await plinth('convert', original, scene)).toMatchObject({ code: 0, stderr: '' });
    expect(await plinth('convert', scene, glb)).toMatchObject({ code: 0, stderr: '' });
    expect(await validateGltf(glb)).toEqual([]);
    const [before, after] = await Promise.all([original, glb].map(readByLibrary));
    expect(mappingsOf(before.getRoot()).flatMap(Object.keys)).not.toEqual([]);
    expect(mappingsOf(after.getRoot())).toEqual(mappingsOf(before.getRoot()));
  });
});

it('makes a take under the one that its path names', async () => {
  const { scene, set, get } = await project();
  await set('Box', 'position.x=1', '--take', 'Red');
  await set('Box', 'position.y=2', '--take', 'Red/Far');
  await set('Box', 'position.y=3', '--take', 'Black/White');
  expect(await get('position', '--take', 'Far')).toEqual([1, 2, 0]);
  expect((await plinthJson('info', scene)).takes).toEqual(['Red', 'Far', 'Black/White']);
});

it("reads and sets an object's material, in a take alone", async () => {
  const { set, get } = await project();
  await set('Box', 'material=Gold', '--take', 'Rich');
  expect([await get('material'), await get('material', '--take', 'Rich')]).toEqual([
    'Paint',
    'Gold',
  ]);
});
