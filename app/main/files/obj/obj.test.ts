import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { AlphaMode } from '../../../shared/scene/Surface';
import { imageName } from '../../../shared/scene/Texture';
import { readFullPixels } from '../../bitmap/maps/packChannels';
import { makeImage } from '../../bitmap/testing/makeImage';
import { MATERIAL } from '../../builtins/material';
import { addMaterialTag } from '../../builtins/materialTag';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { addMaterial, addObject, outline } from '../../scene/testing/scenes';
import { scratchFolder } from '../../testing/scratchFolder';
import { memoryFile } from '../FileSource';
import { loadScene } from '../loadScene';
import { areasOf, near, openFiles, worldParts } from '../models/testing/modelFiles';
import { saveScene } from '../saveScene';

const POINTS = 'v 0 0 0\nv 1.5 0 0\nv 0 2 0\n';
const PLAIN = `o Tür #2\n${POINTS}f 1 2 3\n`;
const png = (...samples) => makeImage(1, 1, samples).png().toBuffer();

it.each([
  ['a byte-order mark and CRLF', `\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`],
  ['CR alone', PLAIN.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\uFEFF${PLAIN}`, 'utf16le').swap16()],
  ['a Windows code page', Buffer.from(PLAIN, 'latin1')],
  ['tabs and comments', PLAIN.replace('f 1 2 3', ' f\t1\t2  3 # face')],
  ['negative indices', PLAIN.replace('1 2 3', '-3 -2 -1')],
  ['continued lines', PLAIN.replace('1 2 3', '1 \\\n2\\\n3')],
  ['decimal commas', PLAIN.replace('1.5', '1,5')],
])('reads a file with %s, by its content', async (_, content) => {
  const { doc, parts, warnings } = await openFiles({ 'model.txt': content });
  expect([outline(doc), parts.map(areasOf), warnings]).toEqual(['Tür #2', [[1.5]], []]);
});

it.each([
  [`${POINTS}f 1 2 4\nf 1 2 3`, 'line 4 names vertex 4, but 3 come before it'],
  ['v 0 0 0\nv 1 0', 'line 2 has too few numbers; the file may be cut short'],
  ['v 0 x 0\nv 0 0 0', 'line 1 has "x" where a number belongs'],
  ['<html>Not found</html>', 'it has no vertices, so it is no OBJ model'],
])('names what is wrong with %j', async (content, cause) => {
  await expect(openFiles({ 'a.obj': content })).rejects.toThrow(`Cannot open a.obj: ${cause}`);
});

it('keeps groups, lines, points and colours, and smooths by group', async () => {
  const { doc, parts } = await openFiles({
    'a.obj': `o Roof\n${POINTS}v 0 0 2\n#MRGB ffff0000\ng a\ns 1\nf 1 2 3\nf 1 4 2\ng b\nl 2 3 4\np 2\ncurv 0 1`,
  });
  expect(outline(doc)).toBe('Roof(a b)');
  expect(parts.map(({ mode, indices }) => `${mode} ${indices.length}`)).toEqual([
    'triangles 6',
    'lines 4',
    'points 1',
  ]);
  expect([...parts[0].normals.subarray(0, 3)]).toEqual(near([0, Math.SQRT1_2, Math.SQRT1_2]));
  expect([...parts[0].colors.subarray(0, 8)]).toEqual([1, 0, 0, 1, 1, 1, 1, 1]);
});

it('names missing side files and fetches no URL', async () => {
  const { warnings } = await openFiles({
    'a.obj': `mtllib gone.mtl https://example.invalid/b.mtl c.mtl\nusemtl x\n${PLAIN}`,
    'c.mtl': 'newmtl y\nmap_Kd lost.png\nmap_Ke https://example.invalid/e.png\nmap_Ks s.png',
  });
  expect(warnings).toEqual([
    'The material file gone.mtl is missing.',
    expect.stringMatching(/b\.mtl was left out: Plinth fetches nothing/),
    'The image lost.png is missing.',
    expect.stringMatching(/e\.png was left out: Plinth fetches nothing/),
    'These statements of c.mtl are not kept: map_ks.',
    'No MTL file defines these materials, so they are plain grey: x.',
  ]);
});

it('embeds the images of a model that was dropped as bytes', async () => {
  const bytes = await png(1, 2, 3);
  const files = new Map([
    ['a.obj', Buffer.from(`mtllib a.mtl\nusemtl m\n${PLAIN}`)],
    ['a.mtl', Buffer.from('newmtl m\nmap_Kd maps\\b.png')],
    ['b.png', bytes],
  ]);
  const { doc } = await loadScene(memoryFile(files, 'a.obj'));
  expect(doc.getMaterials()[0].getSurface().baseColorMap.image).toEqual({ name: 'b.png', bytes });
});

it('maps MTL to PBR, and writes it out again with its images', async () => {
  const color = await png(200, 100, 50);
  const first = await openFiles({
    'a.obj': `mtllib My Lib.mtl\n${POINTS}vt 0 0.25\nusemtl Old Oak\nf 1/1 2/1 3/1\nusemtl (null)\nf 3 2 1`,
    'my lib.mtl': `newmtl Old Oak\n\tKd 0.5 0.25 1\nKe 0 4 0\nd 0.5\nmap_Kd -s 2 3 1 -o 0.5 0.25 -clamp on C:\\art\\1 Oak.PNG
      map_Pr r.png\nmap_Bump -bm 0.5 n.png\nnewmtl Stone\nNs 30\nbump r.png`,
    'textures/1 oak.png': color,
    'r.png': await png(77, 77, 77),
    'n.png': await png(128, 128, 255),
  });
  expect(first.warnings).toEqual([expect.stringContaining('bump map r.png is not kept')]);
  const file = path.join(first.folder, 'out put.obj');
  expect(await saveScene(first.doc, file)).toEqual([]);
  const second = await loadScene(file);
  expect(second.warnings).toEqual([]);
  expect(worldParts(second.doc)).toEqual(first.parts);
  for (const { doc } of [first, second]) {
    const [oak, stone] = doc.getMaterials().map((material) => material.getSurface());
    expect(oak).toMatchObject({
      baseColor: { x: 0.5, y: 0.25, z: 1 },
      baseColorMap: { tilesU: 2, tilesV: 3, offsetU: 0.5, offsetV: -2.25, wrapU: 1 },
      emissionStrength: 4,
      opacity: 0.5,
      alphaMode: AlphaMode.BLEND,
      normalStrength: 0.5,
      roughness: 1,
      metallic: 0,
    });
    expect(imageName(oak.normalMap.image)).toMatch(/n\.png$/);
    expect(fs.readFileSync(oak.baseColorMap.image.path)).toEqual(color);
    expect((await readFullPixels(oak.metallicRoughnessMap.image.bytes, 'data')).rgba[1]).toBe(77);
    expect(stone.roughness).toBeCloseTo(0.5);
  }
});

it('replaces no file unless all can be written', async () => {
  const { doc, folder } = await openFiles({
    'a.obj': `usemtl m\n${PLAIN}`,
    'b.mtl': 'old',
    'b.obj/x': '',
  });
  await expect(saveScene(doc, path.join(folder, 'b.obj'))).rejects.toThrow('it is a folder');
  expect(fs.readFileSync(path.join(folder, 'b.mtl'), 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['a.obj', 'b.mtl', 'b.obj']);
});

it('shows a material with "d 0" opaque, and says so', async () => {
  const { doc, warnings } = await openFiles({
    'a.obj': `mtllib a.mtl\nusemtl Red\n${PLAIN}`,
    'a.mtl': 'newmtl Red\nd 0.000\nnewmtl Veil\nd 0.5',
  });
  expect(doc.getMaterials()[0].getSurface()).toMatchObject({
    opacity: 1,
    alphaMode: AlphaMode.OPAQUE,
  });
  expect(warnings).toEqual(['a.mtl makes materials invisible with "d 0"; they are shown opaque.']);
});

it.each(['\0\n', '\0\0\0', '\0 \x1a\r\n'])('passes over the padding %j at the end', async (end) => {
  expect((await openFiles({ 'a.obj': PLAIN + end })).warnings).toEqual([]);
});

it('says once what MTL loses of several materials', async () => {
  const doc = new BaseDocument();
  for (const name of ['Glass', 'Water']) {
    const material = addMaterial(doc, name);
    material.set(MATERIAL.transmission, 1);
    addMaterialTag(addObject(doc, name, 'cube'), material);
  }
  const warnings = await saveScene(doc, path.join(scratchFolder(), 'a.obj'));
  expect(warnings.filter((text) => text.startsWith('MTL'))).toEqual([
    'MTL does not keep these of 2 materials: transmission.',
  ]);
});
