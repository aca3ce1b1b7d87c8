import { expect, it } from 'vitest';
import { sortedOrder } from './sortedOrder';

it('orders numbers, then text as people count, then blanks, and keeps equals in place', () => {
  const values = ['a10', null, 2, 'a9', -1, 2, 'a9', true];
  expect(sortedOrder(values, false)).toEqual([4, 7, 2, 5, 3, 6, 0, 1]);
  expect(sortedOrder(values, true)).toEqual([0, 3, 6, 2, 5, 7, 4, 1]);
});
