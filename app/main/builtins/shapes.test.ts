import { expect, it } from 'vitest';
import { Vector } from '../sdk';
import { measureMesh } from './testing/measureMesh';
import { expectSolid, make } from './testing/shapes';

const { PI } = Math;
const ball = (radius) => (4 / 3) * PI * radius ** 3;
const half = { slice: true, sliceFrom: 0.3, sliceTo: 0.3 + PI };

it.each([
  ['cube', { size: [1, 2, 3], segmentsX: 3, segmentsY: 7 }, 6],
  [
    'cube',
    { fillet: 0.2, segmentsZ: 3 },
    0.6 ** 3 + 6 * 0.36 * 0.2 + 3 * 0.6 * PI * 0.04 + ball(0.2),
  ],
  ['cube', { fillet: 9, filletSegments: 8 }, ball(0.5)],
  ['sphere', {}, ball(0.5)],
  ['sphere', { hemisphere: true, ...half }, ball(0.5) / 4],
  ['cylinder', {}, PI / 4],
  ['cylinder', { innerRadius: 0.25, heightSegments: 5, ...half }, (PI * 3) / 32],
  ['cylinder', { innerRadius: 0.3, height: 0.2, fillet: 1 }, 2 * PI * PI * 0.4 * 0.01],
  ['cylinder', { fillet: 1, filletSegments: 12, ...half }, ball(0.5) / 2],
  ['cone', {}, PI / 12],
  ['cone', { topRadius: 1, ...half }, (PI * 1.75) / 6],
  ['torus', { pipeSegments: 32 }, PI * PI * 0.0225],
  ['torus', { pipeSegments: 32, ...half }, (PI * PI * 0.0225) / 2],
  ['torus', { ringRadius: 0, pipeRadius: 1 }, ball(1)],
  ['capsule', { heightSegments: 3, ...half }, (ball(0.25) + PI / 32) / 2],
  ['capsule', { radius: 3 }, ball(0.5)],
])('makes a watertight %s from %j', (type, values, volume) => {
  expectSolid(make(type, values).getGeometry(), volume);
});

it.each([
  [0, [1, 0, 0]],
  [1, [-1, 0, 0]],
  [2, [0, 1, 0]],
  [3, [0, -1, 0]],
  [4, [0, 0, 1]],
  [5, [0, 0, -1]],
])('turns shapes to orientation %i', (orientation, up) => {
  for (const type of ['plane', 'disc']) {
    const geometry = make(type, { orientation }).getGeometry();
    expect(Vector.fromArray(geometry.primitives[0].normals).dot(Vector.fromArray(up))).toBe(1);
    expect(measureMesh(geometry)).toMatchObject({ badNormals: 0, mirroredUvs: 0 });
  }
  expectSolid(make('cone', { orientation, heightSegments: 1, ...half }).getGeometry(), PI / 24);
});

it('leaves open what has no caps', () => {
  expect(measureMesh(make('cylinder', { caps: false }).getGeometry()).openEdges).toBe(96);
  const ring = measureMesh(make('disc', { innerRadius: 0.25, ...half }).getGeometry());
  expect(ring.area).toBeCloseTo((PI * 3) / 32, 2);
});

it.each(['cube', 'sphere', 'cylinder', 'cone', 'torus', 'capsule', 'plane', 'disc'])(
  'gives finite numbers for a %s with any one size at zero',
  (type) => {
    const own = make(type).getDescription().find(802).children;
    for (const { key } of own.filter(({ key }) => /(radius|height|width|size)$/i.test(key))) {
      const slice = own.some((entry) => entry.key === 'slice') ? half : {};
      const { primitives } = make(type, {
        ...slice,
        [key]: key === 'size' ? [1, 0, 1] : 0,
      }).getGeometry();
      for (const { positions, normals, uv0 } of primitives)
        expect([...positions, ...normals, ...uv0].every(Number.isFinite), key).toBe(true);
    }
  },
);
