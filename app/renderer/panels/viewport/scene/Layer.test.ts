import { Matrix4, MeshBasicMaterial } from 'three';
import { expect, it } from 'vitest';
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
