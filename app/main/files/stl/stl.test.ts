import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { addObject, outline } from '../../scene/testing/scenes';
import { areasOf, openFiles } from '../models/testing/modelFiles';
import { saveScene } from '../saveScene';

const FACET =
  'facet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 2E0 0\nendloop\nendfacet\n';
const TEXT = `solid left part\n${FACET}endsolid left part\n`;

it('makes an object of each solid, however it is laid out', async () => {
  const { doc, parts, warnings } = await openFiles({
    'a.txt': TEXT + TEXT.toUpperCase() + TEXT.replaceAll('\n', ' '),
  });
  expect([outline(doc), parts.map(areasOf), warnings]).toEqual([
    'left part LEFT PART left part',
    [[1], [1], [1]],
    [],
  ]);
});

it('tells a text file that is cut short', async () => {
  await expect(openFiles({ 'a.stl': TEXT.split('endloop')[0] })).rejects.toThrow('cut short');
  expect((await openFiles({ 'a.stl': TEXT.split('endsolid')[0] })).warnings.join()).toMatch(
    'cut short',
  );
});

it('writes world space with mirrored faces turned, and reads binary that starts with "solid"', async () => {
  const { doc, folder } = await openFiles({ 'a.stl': TEXT });
  const [object] = doc.getObjects();
  object.setTransform({ ...object.getTransform(), scale: new Vector(-3, 1, 1) });
  addObject(doc, 'Camera', 'camera');
  const file = path.join(folder, 'b.stl');
  expect(await saveScene(doc, file)).toEqual(['Not kept in STL: 1 camera.']);
  const bytes = fs.readFileSync(file);
  expect([bytes.length, bytes.readFloatLE(92)]).toEqual([134, 1]);
  bytes.write('solid part facet normal '.padEnd(80));
  bytes.writeUInt16LE(0x8000 | (31 << 10), 132);
  for (const content of [bytes, Buffer.concat([bytes, Buffer.from('\r\n')])]) {
    const [part] = (await openFiles({ 'c.stl': content })).parts;
    expect([areasOf(part), [...part.colors.subarray(0, 4)]]).toEqual([[3], [1, 0, 0, 1]]);
  }
  await expect(openFiles({ 'c.stl': bytes.subarray(0, 120) })).rejects.toThrow('cut short');
});
