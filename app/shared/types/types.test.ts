import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anySpline, SEEDED } from '../data/testing/arbitraries';
import { Vector } from '../data/Vector';
import { DateTime } from './DateTime';
import { Gradient } from './Gradient';
import { ObjectList } from './ObjectList';
import { Spline, splineType } from './Spline';

const through = (interpolation, ...points) =>
  new Spline(points.map(([x, y]) => ({ position: { x, y }, interpolation })));

test('a spline runs straight, eased or along its handles, and is level beyond its ends', () => {
  expect([-1, 0.25, 2].map((x) => Spline.DEFAULT.evaluate(x))).toEqual([0, 0.25, 1]);
  expect(through('smooth', [1, 1], [0, 0]).evaluate(0.25)).toBeCloseTo(0.15625, 12);
  // These handles make the CSS curve "ease".
  const ease = new Spline([
    { position: { x: 0, y: 0 }, tangentRight: { x: 0.25, y: 0.1 }, interpolation: 'bezier' },
    { position: { x: 1, y: 1 }, tangentLeft: { x: -0.75, y: 0 } },
  ]);
  expect(ease.evaluate(0.5)).toBeCloseTo(0.8024, 4);
  expect(() => through('linear', [NaN, 0])).toThrow('finite');
  expect(() => splineType.read([{ position: [0, 0], interpolation: 'wavy' }])).toThrow('linear or');
});

test('a spline is finite everywhere, and a smooth one stays within its knots', () => {
  fc.assert(
    fc.property(anySpline, fc.double({ min: -11, max: 11, noNaN: true }), (spline, x) => {
      expect(Number.isFinite(spline.evaluate(x))).toBe(true);
      const smooth = new Spline(spline.knots.map((knot) => ({ ...knot, interpolation: 'smooth' })));
      const peak = Math.max(0, ...spline.knots.map(({ position }) => Math.abs(position.y)));
      expect(Math.abs(smooth.evaluate(x))).toBeLessThanOrEqual(peak + 1e-9);
    }),
    SEEDED,
  );
});

test.each([
  ['linear', 0.25],
  ['smooth', 0.15625],
  ['step', 0],
])('a %s gradient blends colour and alpha', (interpolation, t) => {
  const gradient = new Gradient([
    { position: 0.5, color: Vector.ONE },
    { position: 0, color: Vector.ZERO, alpha: 0, interpolation },
  ]);
  expect(gradient.evaluate(0.125).toArray()).toEqual([t, t, t, t]);
  expect(gradient.evaluate(0.9).toArray()).toEqual([1, 1, 1, 1]);
});

test('a date must exist', () => {
  expect(String(new DateTime(2000, 2, 29))).toBe('2000-02-29T00:00:00');
  expect(() => new DateTime(1900, 2, 29)).toThrow('from 1 to 28');
});

test('an object list holds each target once, and finds those that are in the document', () => {
  const [a, b] = [{ marker: 1 }, { marker: 2 }];
  const list = ObjectList.EMPTY.with(a).with(b).with(a, 5);
  expect(list.entries.map(({ flags }) => flags)).toEqual([5, 0]);
  expect(list.getNodes({ findNode: (marker) => (marker === 2 ? b : null) })).toEqual([b]);
  expect(list.without(a).indexOf(b)).toBe(0);
});
