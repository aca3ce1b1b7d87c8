import { clamp } from '../../../../shared/clamp';
import type { AttributeName } from '../../../../shared/scene/primitives';
import { withFiniteNumbers } from '../../models/withFiniteNumbers';

/** Directions this near to unit length keep their exact numbers. */
const UNIT_TOLERANCE = 1e-4;

/** The values as glTF demands them: finite, with unit directions and colours from 0 to 1. */
export function validAttribute(
  name: AttributeName,
  stored: Float32Array,
  warnings: Set<string>,
): Float32Array {
  const values = withFiniteNumbers(stored, warnings);
  if (name === 'normals') return withUnitDirections(values, 3);
  if (name === 'tangents')
    return withUnitDirections(values, 4).map((value, at) =>
      at % 4 < 3 ? value : Math.sign(value) || 1,
    );
  if (name !== 'colors' || values.every((value) => value === clamp(value))) return values;
  warnings.add('Vertex colours were limited to the range from 0 to 1.');
  return values.map((value) => clamp(value));
}

function withUnitDirections(stored: Float32Array, stride: number): Float32Array {
  const values = stored.slice();
  for (let at = 0; at < values.length; at += stride) {
    const [x, y, z] = [values[at] ?? 0, values[at + 1] ?? 0, values[at + 2] ?? 0];
    const length = Math.sqrt(x * x + y * y + z * z);
    if (Math.abs(length - 1) > UNIT_TOLERANCE)
      values.set(length === 0 ? [0, 1, 0] : [x / length, y / length, z / length], at);
  }
  return values;
}
