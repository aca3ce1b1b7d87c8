import type { Look, Triple } from '../../../../shared/protocol/viewportMessages';
import { Shape } from './Shape';

// Helpers keep their size on screen, so these points are in pixels.

type Path = readonly Triple[];

function outline(...paths: Path[]): Shape {
  const ends = paths.flatMap((path) =>
    path.slice(1).flatMap((point, index) => [...(path[index] ?? point), ...point]),
  );
  return new Shape({ mode: 'lines', positions: Float32Array.from(ends) });
}

function circle(radius: number, z: number, steps = 24): Triple[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (step / steps) * 2 * Math.PI;
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });
}

/** The path in each of the three planes. */
const thrice = (path: Path): Path[] => [
  path,
  path.map(([x, y, z]) => [z, x, y]),
  path.map(([x, y, z]) => [y, z, x]),
];
const spokes = (ends: Path): Path[] => ends.map((end) => [[0, 0, 0], end]);
const along = (from: Triple, [x, y, z]: Triple): Path => [
  from,
  [from[0] + x, from[1] + y, from[2] + z],
];

// prettier-ignore
const FRAME: Path = [[-14, -9, -26], [14, -9, -26], [14, 9, -26], [-14, 9, -26], [-14, -9, -26]];
// prettier-ignore
const UP_MARK: Path = [[-6, 11, -26], [0, 17, -26], [6, 11, -26], [-6, 11, -26]];
const PERSPECTIVE = outline(FRAME, UP_MARK, ...spokes(FRAME));
const ORTHOGRAPHIC = outline(FRAME, UP_MARK, ...FRAME.map((corner) => along(corner, [0, 0, 26])));

const LIGHTS = {
  point: outline(
    ...thrice(circle(6, 0)),
    ...thrice(along([9, 0, 0], [5, 0, 0])),
    ...thrice(along([-9, 0, 0], [-5, 0, 0])),
  ),
  spot: outline(circle(12, -24), ...spokes(circle(12, -24, 4))),
  directional: outline(circle(9, 0), ...circle(9, 0, 6).map((from) => along(from, [0, 0, -24]))),
};

export const NULL_SHAPE = outline(...thrice(along([-10, 0, 0], [20, 0, 0])));

/** The sign that stands for a light or a camera. */
export function helperShapeOf({ light, lens }: Look): Shape | null {
  if (light) return LIGHTS[light.kind];
  if (lens) return lens.kind === 'perspective' ? PERSPECTIVE : ORTHOGRAPHIC;
  return null;
}
