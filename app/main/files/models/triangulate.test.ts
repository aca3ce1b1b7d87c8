import fc from 'fast-check';
import { expect, it } from 'vitest';
import { areasOf } from './testing/modelFiles';
import { triangulate } from './triangulate';

function cut(outline: number[][]) {
  const positions = Float32Array.from(outline.flatMap(([x, y]) => [x, y, 0]));
  const indices = [];
  triangulate([...outline.keys()], positions, 3, indices);
  return areasOf({ positions, indices: Uint32Array.from(indices) });
}

it('cuts any star into triangles that all face its way', () => {
  const radii = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 30 });
  fc.assert(
    fc.property(radii, fc.constantFrom(1, -1), (lengths, sense) => {
      const step = (sense * 2 * Math.PI) / lengths.length;
      const areas = cut(
        lengths.map((radius, at) => [radius * Math.cos(at * step), radius * Math.sin(at * step)]),
      );
      expect(areas).toHaveLength(lengths.length - 2);
      expect(Math.min(...areas.map((area) => area * sense))).toBeGreaterThan(-1e-4);
    }),
    { seed: 1 },
  );
});

it('leaves a bridged hole open, and ends on a polygon with no area', () => {
  // prettier-ignore
  const areas = cut([[0, 0], [3, 0], [3, 3], [0, 3], [0, 0], [1, 1], [1, 2], [2, 2], [2, 1], [1, 1]]);
  expect(areas.reduce((sum, area) => sum + Math.abs(area), 0)).toBe(8);
  expect(cut([0, 1, 2, 3, 4].map((x) => [x, 0]))).toHaveLength(3);
});
