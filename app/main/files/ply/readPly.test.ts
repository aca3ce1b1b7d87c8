import { expect, it } from 'vitest';
import { imageName } from '../../../shared/scene/Texture';
import { areasOf, near, openFiles } from '../models/testing/modelFiles';

const XYZ = 'property float x\nproperty float y\nproperty float z\n';
const FACE = 'element face 1\nproperty list uchar int vertex_indices\n';
const header = (format, body) => `ply\nformat ${format} 1.0\n${body}end_header\n`;
const POINTS = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 2, 0],
];

it.each([
  ['big', false],
  ['little', true],
])('reads %s-endian files, and tells when they are cut', async (name, isLittle) => {
  const data = new DataView(new ArrayBuffer(49));
  POINTS.flat().forEach((value, at) => data.setFloat32(at * 4, value, isLittle));
  data.setUint8(36, 3);
  for (const at of [0, 1, 2]) data.setInt32(37 + at * 4, at, isLittle);
  const text = header(`binary_${name}_endian`, `element vertex 3\n${XYZ}${FACE}`).replaceAll(
    '\n',
    '\r\n',
  );
  const bytes = Buffer.concat([Buffer.from(text), Buffer.from(data.buffer)]);
  expect((await openFiles({ scan: bytes })).parts.map(areasOf)).toEqual([[1]]);
  await expect(openFiles({ scan: bytes.subarray(0, -1) })).rejects.toThrow(
    'cut short at face 1 of 1',
  );
});

it('reads a point cloud with colours, and lists the properties that it leaves', async () => {
  const rgb =
    'property uchar red\nproperty uchar green\nproperty uchar blue\nproperty float confidence\n';
  const { parts, warnings } = await openFiles({
    'a.ply': `${header('ascii', `element vertex 1\n${XYZ}${rgb}property list uchar int tags\n`)}1 2 3 255 128 0 1\n`,
  });
  expect([parts[0].mode, [...parts[0].colors]]).toEqual(['points', near([1, 0.21586, 0, 1])]);
  expect(warnings).toEqual(['These properties of each vertex are not kept: confidence, tags.']);
});

it('takes UVs from faces and the texture from a comment', async () => {
  const body = `comment TextureFile my scan.png\nelement vertex 3\n${XYZ}${FACE}property list uchar float texcoord\n`;
  const { doc, parts } = await openFiles({
    'a.ply': `${header('ascii', body)}${POINTS.map((point) => point.join(' ')).join('\n')}\n3 0 1 2 6 0 0 1 0 0 0.25`,
    'my scan.png': '',
  });
  expect([...parts[0].uv0]).toEqual([0, 1, 1, 1, 0, 0.75]);
  expect(imageName(doc.getObjects()[0].getPartMaterials()[0].getSurface().baseColorMap.image)).toBe(
    'my scan.png',
  );
});

it('believes neither a huge count nor a stray index', async () => {
  const open = (count, rows) =>
    openFiles({ 'a.ply': header('ascii', `element vertex ${count}\n${XYZ}${FACE}`) + rows });
  await expect(open(4e9, '0 0 0')).rejects.toThrow('cut short at vertex 2 of 4000000000');
  await expect(open(1, '0 0 0\n3 0 0 7')).rejects.toThrow('refers to vertex 7');
});
