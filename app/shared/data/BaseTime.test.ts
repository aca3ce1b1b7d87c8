import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BaseTime } from './BaseTime';
import { SEEDED } from './testing/arbitraries';

test('a frame comes back exactly, at any rate and by way of seconds', () => {
  const rates = fc.constantFrom(24, 25, 29.97, 30000 / 1001, 60, 240);
  fc.assert(
    fc.property(fc.integer({ min: -1e6, max: 1e6 }), rates, (frame, fps) => {
      const time = BaseTime.fromFrame(frame, fps);
      expect(time.getFrame(fps)).toBe(frame);
      expect(BaseTime.fromSeconds(time.get())).toEqual(time);
      expect(time.add(BaseTime.fromFrame(1, fps))).toEqual(BaseTime.fromFrame(frame + 1, fps));
    }),
    SEEDED,
  );
});

test('fractions are reduced, frames round down and quantizing finds the nearest', () => {
  expect(new BaseTime(2, -50)).toEqual(BaseTime.fromSeconds(-0.04));
  expect(BaseTime.fromSeconds(-0.01).getFrame(25)).toBe(-1);
  expect(BaseTime.fromSeconds(0.03).quantize(25).get()).toBe(0.04);
  expect(new BaseTime(1, 3).compare(new BaseTime(1, 2))).toBe(-1);
  expect(() => BaseTime.fromSeconds(NaN)).toThrow('not a time');
  expect(() => BaseTime.fromFrame(1, 0)).toThrow('not a frame rate');
});
