import { expect, it } from 'vitest';
import { ROW_HEIGHT, rowsToDraw, rowsToFetch } from './rowSpan';

const clientHeight = 25.5 * ROW_HEIGHT;

it('draws what is in view and little more, and has fetched all of that', () => {
  for (let scrollTop = 0; scrollTop < 2_200_000; scrollTop += 9973) {
    const drawn = rowsToDraw({ scrollTop, clientHeight });
    const fetched = rowsToFetch({ scrollTop, clientHeight });
    expect(drawn.start * ROW_HEIGHT).toBeLessThanOrEqual(scrollTop);
    expect((drawn.start + drawn.count) * ROW_HEIGHT).toBeGreaterThan(scrollTop + clientHeight);
    expect([drawn.count, fetched.count]).toEqual([39, 82]);
    expect(fetched.start).toBeLessThanOrEqual(drawn.start);
    expect(fetched.start + fetched.count).toBeGreaterThan(drawn.start + drawn.count + 10);
  }
});

it('wants nothing for a hidden tab', () => {
  expect(rowsToFetch({ scrollTop: 500, clientHeight: 0 })).toEqual({ start: 0, count: 0 });
});
