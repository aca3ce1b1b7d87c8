import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { Filename } from '../../../shared/data/Filename';
import { BFM_PARAMETER_DROP } from '../../../shared/protocol/parameterMessages';
import { saveScene } from '../../files/saveScene';
import { outline, sceneText } from '../../scene/testing/scenes';
import { createGallery } from '../examples/gallery';
import { startEditor } from '../testing/startEditor';

const png = new Uint8Array(
  await sharp({ create: { width: 64, height: 64, channels: 3, background: 'red' } })
    .png()
    .toBuffer(),
);

async function gallery() {
  const doc = createGallery();
  const on = (name: string) =>
    ({ kind: 'node', node: (doc.searchObject(name) ?? doc.searchMaterial(name))!.marker }) as const;
  const materialOf = (name: string) => doc.searchObject(name)!.getPartMaterials()[0]!;
  return { ...(await startEditor(doc)), doc, on, materialOf };
}

it('textures one object, not those that shared its material, in one step', async () => {
  const { doc, drop, on, materialOf, run } = await gallery();
  const before = sceneText(doc);
  await drop([{ name: 'oak.png', bytes: png }], on('Cobalt Plinth'));
  expect(materialOf('Cobalt Plinth').getSurface().baseColorMap.image).toEqual({
    name: 'oak.png',
    bytes: png,
  });
  expect([
    materialOf('Ochre Plinth').getName(),
    doc.searchObject('Cobalt Plinth')!.getTags().length,
  ]).toEqual(['Plaster', 1]);
  await run('edit.undo');
  expect(sceneText(doc)).toBe(before);
});

it('links a file on disk, and covers all that is in a group', async () => {
  const { drop, on, materialOf, folder } = await gallery();
  const file = path.join(folder, 'дуб + #1.png');
  fs.writeFileSync(file, png);
  await drop([{ path: file }], on('Gallery'));
  expect(materialOf('Ochre Sphere').getSurface().baseColorMap.image).toEqual(new Filename(file));
  expect(materialOf('Copper Plinth').getName()).toBe('дуб + #1');
});

it('sets the map of a material in place', async () => {
  const { doc, drop, on, materialOf } = await gallery();
  await drop([{ name: 'oak.png', bytes: png }], on('Plaster'));
  expect(materialOf('Ochre Plinth').getSurface().baseColorMap.image).toMatchObject({
    name: 'oak.png',
  });
  expect(doc.getMaterials()).toHaveLength(5);
});

it('refuses a truncated image, and an object with no surface', async () => {
  const { drop, on, seen } = await gallery();
  await expect(drop([{ name: 'cut.png', bytes: png.slice(0, -40) }], on('Floor'))).rejects.toThrow(
    'Cannot use cut.png as an image: ',
  );
  await expect(drop([{ name: 'oak.png', bytes: png }], on('Camera'))).rejects.toThrow(
    '"Camera" has no surface',
  );
  expect(seen.state.isModified).toBe(false);
});

it('opens a dropped folder from its bytes, and names a buffer that was left behind', async () => {
  const { editor, drop, folder, seen } = await startEditor();
  fs.mkdirSync(path.join(folder, 'model'));
  await saveScene(createGallery(), path.join(folder, 'model', 'gallery.gltf'));
  const files = ['model/gallery.gltf', 'model/gallery.bin'].map((name) => ({
    name,
    bytes: fs.readFileSync(path.join(folder, name)),
  }));
  await drop(files.slice(0, 1));
  expect(seen.notices.at(-1)!.text).toMatch(/^Cannot open gallery.gltf: .*gallery.bin/);
  await drop(files);
  expect(outline(editor.scene.doc)).toBe(outline(createGallery()));
});

it('names the files that a map field has no room for', async () => {
  const { select, materialOf, channels, seen, settle } = await gallery();
  await select(materialOf('Floor'));
  const files = ['oak.png', 'ash.png'].map((name) => ({ name, bytes: png }));
  await channels.parameters.call(BFM_PARAMETER_DROP, {
    subject: seen.layout.subject,
    key: 'baseColorMap',
    payload: { kind: 'files', files },
  });
  await settle();
  expect(materialOf('Floor').getSurface().baseColorMap.image).toMatchObject({ name: 'oak.png' });
  expect(seen.notices.at(-1).details).toEqual(['ash.png']);
});

it('keeps an image plane unlit when it gets another image', async () => {
  const { drop, on, materialOf } = await gallery();
  await drop([{ name: 'poster.png', bytes: png }]);
  await drop([{ name: 'other.png', bytes: png }], on('poster'));
  expect(materialOf('poster').getSurface()).toMatchObject({
    unlit: true,
    baseColorMap: { image: { name: 'other.png' } },
  });
});
