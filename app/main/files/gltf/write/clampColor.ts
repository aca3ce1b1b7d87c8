import { clamp } from '../../../../shared/clamp';
import type { Vector } from '../../../../shared/data/Vector';

export function clampColor(color: Vector): [number, number, number] {
  return color.map((channel) => clamp(channel)).toArray();
}
