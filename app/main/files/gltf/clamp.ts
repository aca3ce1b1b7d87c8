import type { Vector } from '../../../shared/data/Vector';

export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(Math.max(value, min), max);
}

export function clampColor(color: Vector): [number, number, number] {
  return color.map((channel) => clamp(channel)).toArray();
}
