import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { frameScene } from './frameScene';

function project(points, aspect) {
  const camera = frameScene((visit) => points.forEach(visit), aspect);
  camera.updateMatrixWorld();
  camera.updateProjectionMatrix();
  return points.map((point) => point.clone().project(camera));
}

it.each([0.5, 1, 2])(
  'fills a picture of aspect %s with a shape that fills little of its box',
  (aspect) => {
    const points = [new Vector3(90, 0, 0), new Vector3(100, 9, 4), new Vector3(95, 1, 20)];
    const seen = project(points, aspect);
    const spans = ['x', 'y'].map((axis) => seen.map((point) => point[axis]));
    const widest = Math.max(...spans.map((span) => Math.max(...span) - Math.min(...span)));
    expect(widest).toBeCloseTo(2 * 0.88);
    for (const point of seen) expect(Math.max(...point.toArray().map(Math.abs))).toBeLessThan(1);
  },
);

it('stands back from a lone point, and from nothing', () => {
  const [seen] = project([new Vector3(3, 4, 5)], 1);
  expect(Math.hypot(seen.x, seen.y)).toBeCloseTo(0);
  expect(frameScene(() => undefined, 1).position.length()).toBeCloseTo(1);
});
