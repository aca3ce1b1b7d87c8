import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, test } from './support/fixtures';

// Seen from above: a 4 mm floor, a 1 mm cube on it, and the sun 45 degrees up in the west.
const SCRIPT = `
import * as sdk from 'plinth';
const doc = new sdk.BaseDocument();
const add = (type, vectors, numbers = {}) => {
  const object = sdk.BaseObject.alloc(type);
  object.insertUnderLast(doc.objects);
  for (const [key, value] of Object.entries(vectors))
    object.setParameter(key, sdk.GeData.vector(new sdk.Vector(...value)));
  for (const [key, value] of Object.entries(numbers))
    object.setParameter(key, sdk.GeData.float(value));
};
add('cube', { position: [0, 0.0005, 0], scale: [0.001, 0.001, 0.001] });
await sdk.saveDocument(doc, 'cube.plinth');
add('plane', {}, { width: 0.004, height: 0.004 });
add('light', { rotation: [-Math.PI / 4, -Math.PI / 2, 0] }, { kind: 2, intensity: 50 });
add('camera', { position: [0, 1, 0], rotation: [-Math.PI / 2, 0, 0] }, { projection: 1, height: 0.005 });
const settings = { width: 50, height: 50, samples: 2, isTransparent: true, format: sdk.RenderFormat.EXR };
const progress = [];
const bitmap = await sdk.renderDocument(doc, settings, { progress: (share) => progress.push(share) });
const pixels = new Float32Array(bitmap.getRaster().bytes.buffer);
console.log(JSON.stringify({ progress, row: [...pixels.subarray(25 * 200, 26 * 200)] }));
`;

test('renders with no window, from a script and from the command line', async ({
  plinth,
  scratch,
}) => {
  test.slow();
  writeFileSync(path.join(scratch, 'sun.mjs'), SCRIPT);
  const ran = await plinth('run', 'sun.mjs');
  expect(ran).toMatchObject({ code: 0, stderr: '' });
  const { progress, row } = JSON.parse(ran.stdout);
  expect(progress).toEqual([0, 0.5, 1]);
  expect([row[3], row[10 * 4 + 3]]).toEqual([0, 1]);
  const light = row.filter((_: number, at: number) => at % 4 === 0);
  // No acne on the floor or the cube, and no light under the cube's foot.
  for (const x of [6, 10, 14, 18, 22, 25, 28, 43]) expect(light[x]).toBeGreaterThan(4);
  for (const x of [31, 34, 37]) expect(light[x]).toBeLessThan(0.5);

  const rendered = await plinth('render', 'cube.plinth', '-o', 'out/{take}.png', '--size', '32x24');
  expect(rendered).toEqual({ code: 0, stdout: 'out/Main.png\n', stderr: '' });
  expect(readdirSync(path.join(scratch, 'out'))).toEqual(['Main.png']);
  const pixels = await sharp(path.join(scratch, 'out/Main.png')).raw().toBuffer();
  expect(pixels).toHaveLength(32 * 24 * 3);
  expect([...pixels.subarray(0, 3)]).toEqual([0x30, 0x32, 0x36]);
  expect(pixels[(12 * 32 + 14) * 3]).toBeGreaterThan(120);
});
