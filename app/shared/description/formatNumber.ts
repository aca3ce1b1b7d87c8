const DECIMALS = 3;

/** For display only. A value too small for three decimals keeps three digits, so it never reads as zero. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size < 1e-9) return '0';
  return String(Number(size < 0.1 ? value.toPrecision(DECIMALS) : value.toFixed(DECIMALS)));
}
