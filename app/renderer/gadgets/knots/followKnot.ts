import { isPlainArray, type Plain, plainEquals } from '../../../shared/data/Plain';

/** Where the knot at `index` is after a change that may have moved it past others. -1 for none. */
export function followKnot(before: Plain, after: Plain, index: number): number {
  if (index < 0 || !isPlainArray(before) || !isPlainArray(after)) return -1;
  if (plainEquals(before[index], after[index])) return index;
  const unchanged = after.findIndex((knot) => plainEquals(knot, before[index]));
  if (unchanged >= 0) return unchanged;
  const fresh = after.flatMap((knot, at) =>
    before.some((old) => plainEquals(old, knot)) ? [] : at,
  );
  return (fresh.length === 1 ? fresh[0] : undefined) ?? Math.min(index, after.length - 1);
}
