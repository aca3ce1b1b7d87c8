import type { TypedArray } from 'three';

/** Writes into an array of 32-bit floats, and says whether that changed it. */
export function overwrite(floats: TypedArray, start: number, values: readonly number[]): boolean {
  let isChanged = false;
  for (let index = 0; index < values.length; index++) {
    const value = Math.fround(values[index] ?? 0);
    if (floats[start + index] === value) continue;
    floats[start + index] = value;
    isChanged = true;
  }
  return isChanged;
}
