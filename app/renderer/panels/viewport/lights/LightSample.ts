/** Which of a render's pictures is being drawn. Each sees the lights from another point on them. */
export interface LightSample {
  readonly index: number;
  readonly count: number;
}

export const ONLY_SAMPLE: LightSample = { index: 0, count: 1 };

const GOLDEN_RATIO = 0.6180339887;

/** The samples' points cover the unit square evenly. A lone one is at its centre. */
export function pointInSquare({ index, count }: LightSample): [number, number] {
  return [(index + 0.5) / count, (0.5 + (index - (count - 1) / 2) * GOLDEN_RATIO + count) % 1];
}

/** Likewise for a disc of radius 1. */
export function pointInDisc(sample: LightSample): [number, number] {
  if (sample.count === 1) return [0, 0];
  const [area, turns] = pointInSquare(sample);
  const [radius, angle] = [Math.sqrt(area), turns * 2 * Math.PI];
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}
