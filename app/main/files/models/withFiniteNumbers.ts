/** The same array if all of its numbers are finite; else a copy with 0 for the others, and a warning. */
export function withFiniteNumbers(values: Float32Array, warnings: Set<string>): Float32Array {
  if (areAllFinite(values)) return values;
  warnings.add('Mesh values that are infinite or not a number were set to 0.');
  return values.map((value) => (Number.isFinite(value) ? value : 0));
}

/** A plain loop is several times as fast as `every`. */
function areAllFinite(values: Float32Array): boolean {
  for (let at = values.length - 1; at >= 0; at--) if (!Number.isFinite(values[at])) return false;
  return true;
}
