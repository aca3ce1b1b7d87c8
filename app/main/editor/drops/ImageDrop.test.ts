import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { Filename } from '../../../shared/data/Filename';
import { Geometry } from '../../../shared/scene/Geometry';
import { AlphaMode } from '../../../shared/scene/Surface';
import { addMaterialTag } from '../../builtins/materialTag';
import { MESH_GEOMETRY } from '../../builtins/mesh';
import { PLANE } from '../../builtins/plane';
import { loadScene } from '../../files/loadScene';
import { saveScene } from '../../files/saveScene';
import { environmentOf } from '../../managers/viewport/environmentOf';
import { ViewFeed } from '../../managers/viewport/ViewFeed';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { Mmaterial, Opolygon } from '../../scene/types/nodeIds';
import { sceneText } from '../../scene/testing/scenes';
import { createGallery } from '../examples/gallery';
import { FileServer } from '../FileServer';
import { startEditor } from '../testing/startEditor';

async function flat(name, [r, g = r, b = r], width = 4, height = 4) {
  const create = { width, height, channels: 3, background: { r, g, b } } as const;
  return { name, bytes: new Uint8Array(await sharp({ create }).png().toBuffer()) };
}
/** Every value is a half. */
const radiance = (name) => ({
  name,
  bytes: Buffer.concat([
    Buffer.from('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 4\n'),
    Buffer.alloc(32, 128),
  ]),
});
const pixelOf = async ({ image }, count = 3) => [
  ...(await sharp(image.bytes).raw().toBuffer()).subarray(0, count),
];

/** A scene of one mesh with no UVs: a triangle that faces +Z and one that faces +Y. */
async function bareMesh() {
  const doc = new BaseDocument();
  const mesh = BaseObject.alloc(Opolygon);
  const positions = Float32Array.of(0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2);
  const indices = Uint32Array.of(0, 1, 2, 0, 3, 1);
  mesh.set(MESH_GEOMETRY, Geometry.fromPrimitives([{ mode: 'triangles', positions, indices }]));
  const material = BaseMaterial.alloc(Mmaterial);
  doc.materials.insertLast(material);
  doc.objects.insertLast(mesh);
  addMaterialTag(mesh, material);
  const started = await startEditor(doc);
  const exported = async () => {
    const file = path.join(started.folder, 'out.glb');
    const warnings = await saveScene(doc, file);
    const object = (await loadScene(file)).doc.getFirstObject()!;
    return { warnings, object, surface: object.getPartMaterials()[0]!.getSurface() };
  };
  const onMesh = { kind: 'node', node: mesh.marker } as const;
  return { ...started, doc, mesh, material, exported, onMesh };
}

it('makes one material of a set of maps, names the rest, and exports it with a box projection', async () => {
  const { doc, drop, onMesh, seen, run, exported, settle } = await bareMesh();
  const before = sceneText(doc);
  await drop(
    [
      await flat('oak_ao.png', [70]),
      await flat('oak_diff.png', [200, 100, 50]),
      await flat('oak_disp.png', [9]),
      await flat('oak_emissive.png', [1, 2, 3]),
      await flat('oak_gloss.png', [55], 8, 8),
      await flat('oak_metal.png', [30]),
      await flat('oak_nor_dx.png', [120, 100, 250]),
      await flat('oak_opacity.png', [90]),
      { name: 'oak_rough.png', bytes: new Uint8Array(9) },
    ],
    onMesh,
  );
  await settle();
  expect(seen.notices.at(-1)).toMatchObject({
    text: 'Left out 2 of 9 files:',
    details: [
      expect.stringContaining('Cannot use oak_rough.png'),
      'oak_disp.png: this kind of map is not assigned by its name',
    ],
  });
  const { object, surface } = await exported();
  expect(await pixelOf(surface.baseColorMap, 4)).toEqual([200, 100, 50, 90]);
  expect(await pixelOf(surface.metallicRoughnessMap)).toEqual([255, 200, 30]);
  expect(await pixelOf(surface.normalMap)).toEqual([120, 155, 250]);
  expect(await pixelOf(surface.occlusionMap)).toEqual([70, 70, 70]);
  expect(surface).toMatchObject({ metallic: 1, roughness: 1, alphaMode: AlphaMode.BLEND });
  expect(surface.emission.toArray()).toEqual([1, 1, 1]);
  expect([...object.getGeometry()!.primitives[0].uv0!]).toEqual([
    0, 1, 1, 1, 0, 0, 0, 0, 0, 1, 1, 0,
  ]);
  await run('edit.undo');
  expect(sceneText(doc)).toBe(before);
});

it('links the maps of a folder, and prefers those that need no packing', async () => {
  const { drop, onMesh, mesh, folder } = await bareMesh();
  const textures = path.join(folder, 'oak', 'textures');
  fs.mkdirSync(textures, { recursive: true });
  for (const kind of ['diff', 'arm', 'rough', 'nor_dx', 'nor_gl'])
    fs.writeFileSync(path.join(textures, `oak_${kind}_1k.png`), (await flat('', [9])).bytes);
  await drop([{ path: path.dirname(textures) }], onMesh);
  const linked = (kind) => ({ image: new Filename(path.join(textures, `oak_${kind}_1k.png`)) });
  expect(mesh.getPartMaterials()[0]!.getSurface()).toMatchObject({
    baseColorMap: linked('diff'),
    metallicRoughnessMap: linked('arm'),
    occlusionMap: linked('arm'),
    normalMap: linked('nor_gl'),
  });
});

it('adds a lone map to the look that is there, and exports float data with no sRGB curve', async () => {
  const { drop, onMesh, exported } = await bareMesh();
  await drop([await flat('oak_metallic.png', [30])], onMesh);
  await drop([await flat('oak_roughness.png', [60])], onMesh);
  await drop([radiance('oak_normal.hdr')], onMesh);
  const { surface } = await exported();
  expect(await pixelOf(surface.metallicRoughnessMap)).toEqual([255, 60, 30]);
  expect(Math.abs((await pixelOf(surface.normalMap))[0] - 128)).toBeLessThanOrEqual(1);
});

it('sends the viewport a projected mesh when its material gets a first texture', async () => {
  const { doc, drop, editor, material } = await bareMesh();
  const feed = new ViewFeed(doc, new FileServer());
  editor.scene.changed.subscribe((changes) => feed.noteChanges(changes));
  const meshId = () => feed.makePatch().looks[0].look.mesh!.geometry;
  const bare = meshId();
  await drop([await flat('oak.png', [9])], { kind: 'node', node: material.marker });
  expect(meshId()).not.toBe(bare);
});

it('stands pictures side by side in their proportions, in one step', async () => {
  const { doc, drop, run } = await bareMesh();
  await drop([await flat('wide.png', [9], 8, 4), await flat('tall.png', [9], 2, 4)]);
  const [wide, tall] = [doc.searchObject('wide')!, doc.searchObject('tall')!];
  expect([wide.get(PLANE.width), tall.get(PLANE.width)]).toEqual([2, 0.5]);
  expect(tall.getMg().off.x - wide.getMg().off.x).toBeCloseTo(1.35);
  expect(wide.getMg().v2.z).toBeCloseTo(1);
  await run('edit.undo');
  expect(doc.getObjects()).toHaveLength(1);
});

it('lights the scene with the last panorama dropped, which glTF does not keep', async () => {
  const { doc, drop, exported } = await bareMesh();
  await drop([radiance('dawn.hdr')]);
  await drop([radiance('dusk.hdr')]);
  expect(doc.getObjects().flatMap((object) => environmentOf(object) ?? [])).toMatchObject([
    { image: { name: 'dusk.hdr' }, intensity: 1, isBackground: true },
  ]);
  expect(JSON.stringify((await exported()).warnings)).toContain('glTF has no environment');
});

it('says how to light the scene with a panorama that landed on an object', async () => {
  const { drop, onMesh, seen } = await bareMesh();
  await drop([await flat('wide.png', [9], 8, 4)], onMesh);
  await drop([radiance('dawn.hdr')]);
  expect(seen.notices).toEqual([]);
  await drop([radiance('dusk.hdr')], onMesh);
  expect(seen.notices).toMatchObject([{ details: [expect.stringMatching(/^To light the scene/)] }]);
});

it('merges several models in one step', async () => {
  const { doc, drop, folder, run } = await bareMesh();
  const files = ['a.glb', 'b.glb'].map((name) => ({ path: path.join(folder, name) }));
  for (const file of files) await saveScene(createGallery(), file.path);
  await drop(files);
  expect(doc.objects.getItems()).toHaveLength(3);
  await run('edit.undo');
  expect(doc.getObjects()).toHaveLength(1);
});

it('keeps the maps of a coat and a sheen out of the main slots, and exports them', async () => {
  const { drop, onMesh, exported } = await bareMesh();
  await drop(
    [await flat('car_clearcoat_roughness.png', [40]), await flat('car_sheen_roughness.png', [90])],
    onMesh,
  );
  const { surface } = await exported();
  expect(surface).toMatchObject({
    clearcoat: 1,
    clearcoatRoughness: 1,
    metallicRoughnessMap: { image: null },
  });
  expect((await pixelOf(surface.clearcoatRoughnessMap, 2))[1]).toBe(40);
  expect(await pixelOf(surface.sheenRoughnessMap, 4)).toEqual([255, 255, 255, 90]);
});
