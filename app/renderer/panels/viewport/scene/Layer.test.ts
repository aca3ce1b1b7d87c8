import { Matrix4, MeshBasicMaterial } from 'three';
import { expect, it } from 'vitest';
import { Matrix } from '../../../../shared/data/Matrix';
import { packMatrices } from '../../../../shared/protocol/viewportMessages';
import { ONLY_SAMPLE } from '../lights/LightSample';
import { ShadowCasters } from '../lights/ShadowCasters';
import { forEachPoint } from '../render/forEachPoint';
import { CopySet } from './CopySet';
import { Layer } from './Layer';
import { Shape } from './Shape';

const material = new MeshBasicMaterial();
const shape = new Shape({ mode: 'triangles', positions: new Float32Array(9) });
const parts = [{ shape, paint: { materialFor: () => material } }];
const at = (x: number) => new Matrix4().makeTranslation(x, 0, 0);

function filled(count: number) {
  const layer = new Layer();
  for (let object = 0; object < count; object++) layer.show(object, parts, at(object));
  const [batch] = layer.batches;
  return { layer, batch: batch!, matrices: batch!.mesh.instanceMatrix };
}

it('draws 100,000 equal objects in one call, and uploads only the matrix that moved', () => {
  const { layer, batch, matrices } = filled(100_000);
  expect(layer.group.children).toHaveLength(1);
  expect(batch.mesh.count).toBe(100_000);
  matrices.onUploadCallback();
  layer.show(7, parts, at(-1));
  expect(matrices.updateRanges).toEqual([{ start: 7 * 16, count: 16 }]);
});

it('uploads nothing for an object that is shown again in the same place', () => {
  const { layer, matrices } = filled(3);
  const { version } = matrices;
  layer.show(1, parts, at(1));
  expect(matrices.version).toBe(version);
});

it('keeps the other objects in place when one leaves, and drops an empty batch', () => {
  const { layer, batch, matrices } = filled(3);
  layer.show(0, [], at(0));
  expect(batch.objects.map((_, slot) => matrices.array[slot * 16 + 12])).toEqual(batch.objects);
  for (const object of [1, 2]) layer.show(object, [], at(0));
  expect(layer.group.children).toEqual([]);
});

it('draws a mirrored object with reversed winding, in the same place', () => {
  const { layer } = filled(2);
  const mirrored = new Matrix4().makeScale(1, -2, 1).setPosition(3, 4, 5);
  layer.show(1, parts, mirrored);
  const { mesh } = [...layer.batches][1]!;
  const stored = new Matrix4().fromArray(mesh.instanceMatrix.array);
  expect(mesh.matrix.determinant()).toBeLessThan(0);
  expect(stored.premultiply(mesh.matrix).equals(mirrored)).toBe(true);
});

function copiedParts(count: number) {
  const matrices = Array.from(
    { length: count },
    (_, y) => new Matrix([y === 1 ? -1 : 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, y, 0]),
  );
  return [{ ...parts[0], copies: new CopySet(packMatrices(matrices)) }];
}

it('draws 100,000 copies in a call for each winding, and uploads nothing when they move', () => {
  const layer = new Layer();
  const copied = copiedParts(100_000);
  layer.show(1, copied, at(0));
  const [plain, mirrored] = layer.batches;
  const { version } = plain.mesh.instanceMatrix;
  layer.show(1, copied, at(5));
  expect(layer.group.children.map((mesh) => mesh.count)).toEqual([99_999, 1]);
  expect(plain.mesh.instanceMatrix.version).toBe(version);
  const expected = new Matrix4().makeScale(-1, 1, 1).setPosition(5, 1, 0);
  expect(mirrored.matrixAt(0, new Matrix4()).equals(expected)).toBe(true);
  layer.show(1, [], at(0));
  expect(layer.group.children).toEqual([]);
});

it('leaves copies and mirrored objects in place when shadows measure them, and notices them move', () => {
  const [layer, casters] = [new Layer(), new ShadowCasters()];
  const copied = copiedParts(300);
  for (const x of [5, 7]) {
    layer.show(1, copied, at(x));
    expect(casters.update(layer, ONLY_SAMPLE)).toBe(true);
    expect([casters.bounds.min.x, casters.bounds.max.x]).toEqual([x, x]);
    for (const batch of layer.batches) forEachPoint(batch, (point) => expect(point.x).toBe(x));
  }
  expect(casters.update(layer, ONLY_SAMPLE)).toBe(false);
});

it('draws the few copies of many objects together, each slot naming its object', () => {
  const { layer, batch } = filled(1);
  for (const object of [1, 2, 1]) layer.show(object, copiedParts(3), at(object));
  expect(layer.batches.size).toBe(2);
  expect(batch.objects.toSorted()).toEqual([0, 1, 1, 2, 2]);
  const xs = batch.objects.map((_, slot) => batch.matrixAt(slot, new Matrix4()).elements[12]);
  expect(xs).toEqual(batch.objects);
});
