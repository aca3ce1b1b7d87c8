import { Box3, Color, Frustum, Matrix4, MeshBasicMaterial, Vector3 } from 'three';
import { expect, it, vi } from 'vitest';
import { Layer } from '../scene/Layer';
import { Shape } from '../scene/Shape';
import { ViewCamera } from '../ViewCamera';
import { Sketch } from './Sketch';

const material = new MeshBasicMaterial();
const shape = new Shape({
  mode: 'triangles',
  positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0),
});
const parts = [{ shape, paint: { materialFor: () => material } }];
const large = (x) => new Matrix4().makeScale(50, 50, 50).setPosition(x, 0, 100);

/** 40,000 small triangles and a large one. */
function sketched() {
  const layer = new Layer();
  for (let at = 1; at <= 40_000; at++)
    layer.show(at, parts, new Matrix4().makeTranslation(at % 200, 0, at / 200));
  layer.show(0, parts, large(100));
  const view = new ViewCamera();
  view.resize(800, 600);
  const bounds = new Box3(new Vector3(), new Vector3(200, 50, 200));
  view.frame(bounds);
  view.clipTo(bounds);
  const sketch = new Sketch(layer, () => new Color());
  const update = (mostWork = 30_000) => sketch.update(view, 1, mostWork);
  expect(update()).toBe(true);
  const [dots, standIn] = sketch.group.children;
  return { layer, sketch, update, dots, standIn, mesh: layer.group.children[0] };
}

it('keeps what is large, thins the rest to dots, and gives all of it back', () => {
  const { sketch, update, dots, standIn, mesh } = sketched();
  expect(mesh.visible).toBe(false);
  expect(standIn.count * shape.work).toBeLessThanOrEqual(30_000);
  expect(standIn.getMatrixAt(standIn.count - 1, new Matrix4())).toEqual(large(100));
  expect(dots.geometry.drawRange.count).toBeGreaterThan(1800);
  expect(dots.geometry.drawRange.count).toBeLessThanOrEqual(3750);
  expect(update(Infinity)).toBe(false);
  expect([mesh.visible, sketch.group.children]).toEqual([true, []]);
});

it('looks at and uploads only the matrix of an object that moves, in drafts and afterwards', () => {
  const { layer, update, dots, standIn, mesh } = sketched();
  const { data } = dots.geometry.getAttribute('position');
  const { version } = data;
  for (const { instanceMatrix } of [standIn, mesh]) instanceMatrix.onUploadCallback();
  for (let tick = 1; tick <= 2000; tick++) layer.show(0, parts, large(100 + tick / 1000));
  const looks = vi.spyOn(Frustum.prototype, 'intersectsSphere');
  update();
  expect(looks).toHaveBeenCalledTimes(1);
  expect(data.version).toBe(version);
  for (const { instanceMatrix, count } of [standIn, mesh])
    expect(instanceMatrix.updateRanges).toEqual([{ start: (count - 1) * 16, count: 16 }]);
});
