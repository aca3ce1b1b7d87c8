import { expect, it } from 'vitest';
import { addObject } from '../scene/testing/scenes';
import { BaseDocument, extrudeCurve, latheCurve, Spline, Vector } from '../sdk';
import { SWEEP } from './sweep';
import { measureMesh } from './testing/measureMesh';
import { expectSolid, make } from './testing/shapes';

const { PI } = Math;
const line = (points, closed = false) => make('spline', { interpolation: 1, closed, points });
const square = (size, values = {}, ...children) =>
  make('rectangle', { width: size, height: size, ...values }, ...children);
const solid = (object, volume) => expectSolid(object.getGeometry(), volume);

it('extrudes either way, in any plane, mirrored or not', () => {
  for (const values of [
    {},
    { plane: 1 },
    { plane: 2 },
    { scale: [-1, 1, 1] },
    { rotation: [1, 2, 3] },
  ])
    for (const depth of [0.5, -0.5])
      solid(make('extrude', { depth, segments: 3 }, square(2, values)), 2);
  solid(make('extrude', { depth: 1 }, square(1, { rounding: 0.5 })), PI / 4);
});

it('makes holes of splines within splines, and islands within holes', () => {
  solid(make('extrude', { depth: 1 }, square(4, {}, square(3, {}, square(1)))), 16 - 9 + 1);
  const inLine = [-2, 0, 2].flatMap((x) =>
    [-2, 0, 2].map((y) => square(1, { position: [x, y, 0] })),
  );
  solid(make('extrude', { depth: 1 }, ...inLine, square(6)), 27);
  solid(make('extrude', { depth: 1 }, square(2), square(1, { position: [0, 0, 3] })), 5);
  const withStraightPoints = line([
    [-2, -2, 0],
    [0, -2, 0],
    [1, -2, 0],
    [2, -2, 0],
    [2, 0, 0],
    [2, 2, 0],
    [-2, 2, 0],
    [-2, -2, 0],
  ]);
  solid(make('extrude', { depth: 1 }, withStraightPoints, square(1)), 15);
});

it('lathes profiles that are closed, open, drawn either way, or across the axis', () => {
  solid(make('lathe', {}, square(1, { position: [2, 0, 0] })), 4 * PI);
  solid(
    make('lathe', { angle: PI / 2 }, square(1, { position: [-2, 0, 0] }, square(0.5))),
    0.75 * PI,
  );
  solid(make('lathe', {}, make('circle')), PI / 6);
  solid(make('lathe', { angle: PI }, square(2, { plane: 1 })), PI);
  const cone = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 3, 0],
  ];
  for (const points of [cone, cone.toReversed()]) solid(make('lathe', {}, line(points)), PI);
  for (const points of [
    [
      [1, 0, 0],
      [1, 1, 0],
    ],
    [
      [1, 1, 0],
      [1, 0, 0],
    ],
  ])
    expect(measureMesh(make('lathe', {}, line(points)).getGeometry()).volume).toBeGreaterThan(2);
});

it('sweeps with mitred corners, round loops, and through the vertical without a flip', () => {
  solid(
    make(
      'sweep',
      {},
      square(0.2),
      line([
        [0, 0, 0],
        [0, 2, 0],
        [2, 2, 0],
        [2, 2, 2],
      ]),
    ),
    0.24,
  );
  solid(
    make('sweep', {}, square(0.2, { plane: 2 }, square(0.1, { plane: 2 })), square(2)),
    8 * 0.03,
  );
  solid(make('sweep', {}, square(0.2), make('circle', { radius: 1 })), 0.08 * PI);
  const knot = Array.from({ length: 200 }, (_, step) => {
    const t = (step * PI) / 100;
    return new Vector(
      Math.sin(t) + 2 * Math.sin(2 * t),
      Math.cos(t) - 2 * Math.cos(2 * t),
      -Math.sin(3 * t),
    );
  });
  const length = knot.reduce((sum, point, at) => sum + point.sub(knot.at(at - 1)).getLength(), 0);
  solid(
    make(
      'sweep',
      {},
      square(0.2),
      line(
        knot.map((point) => point.toArray()),
        true,
      ),
    ),
    length * 0.04,
  );
});

it('scales and twists the profile along a straight path', () => {
  const path = () =>
    line([
      [0, 0, 0],
      [0, 0, 3],
    ]);
  const pyramid = make('sweep', {}, square(1), path());
  pyramid.set(SWEEP.scaleAlong, Spline.DEFAULT);
  solid(pyramid, 1);
  const twisted = make('sweep', { twist: PI / 4 }, square(1), path());
  solid(twisted, 3);
  const xs = twisted.getGeometry().primitives[0].positions.filter((_, at) => at % 3 === 0);
  expect(Math.max(...xs)).toBeCloseTo(Math.SQRT1_2);
});

it('follows its splines as they change, move, come and go', () => {
  const doc = new BaseDocument();
  const extrude = addObject(doc, 'Extrude', 'extrude');
  const volume = () => measureMesh(extrude.getGeometry()).volume / 0.2;
  expect(volume()).toBe(0);
  const group = addObject(extrude, 'Group');
  const outer = addObject(group, 'Outer', 'rectangle');
  expect(volume()).toBeCloseTo(1);
  const cached = extrude.getGeometry();
  extrude.setTransform({ position: Vector.ONE });
  expect(extrude.getGeometry()).toBe(cached);
  group.setTransform({ scale: new Vector(2) });
  expect(volume()).toBeCloseTo(4);
  square(0.5).insertUnder(outer);
  expect(volume()).toBeCloseTo(3);
  outer.remove();
  expect(volume()).toBe(0);
});

it('refuses a mesh that is too large, and survives a profile that crosses itself', () => {
  const points = Array.from(
    { length: 600 },
    (_, at) => new Vector(2 + Math.sin(at * 7), Math.cos(at * 3), 0),
  );
  const curve = [{ points, isClosed: true }];
  expect(() => latheCurve(curve, { angle: 1, segments: 512, hasCaps: true })).toThrow(
    'over 250,000 points',
  );
  const options = { depth: 1, direction: null, segments: 1, hasCaps: true };
  expect(extrudeCurve(curve, options).triangleCount).toBeGreaterThanOrEqual(1200);
});
