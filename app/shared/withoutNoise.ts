/** Drops the last digits, where rounding errors gather, so that sin(30) is 0.5. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(15));
}
