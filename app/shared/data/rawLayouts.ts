import type { RawLayout } from './DataType';

// Every layout is little-endian, whatever the machine.

export const INT32_LAYOUT: RawLayout<number> = {
  size: 4,
  store: (view, offset, value) => view.setInt32(offset, value, true),
  load: (view, offset) => view.getInt32(offset, true),
};

export const INT64_LAYOUT: RawLayout<bigint> = {
  size: 8,
  store: (view, offset, value) => view.setBigInt64(offset, value, true),
  load: (view, offset) => view.getBigInt64(offset, true),
};

export const FLOAT_LAYOUT: RawLayout<number> = {
  size: 8,
  store: (view, offset, value) => view.setFloat64(offset, value, true),
  load: (view, offset) => view.getFloat64(offset, true),
};

/** For a value that is a fixed count of real numbers. */
export function floatsLayout<T>(
  count: number,
  split: (value: T) => readonly number[],
  join: (numbers: readonly number[]) => T,
): RawLayout<T> {
  return {
    size: count * 8,
    store: (view, offset, value) => {
      split(value).forEach((part, index) => view.setFloat64(offset + index * 8, part, true));
    },
    load: (view, offset) =>
      join(Array.from({ length: count }, (_, index) => view.getFloat64(offset + index * 8, true))),
  };
}
