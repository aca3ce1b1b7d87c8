import { type ValuesOf, Vector } from '../sdk';
import { type ARRANGEMENT, ClonerMode, RadialPlane } from './clonerParameters';

type Arrangement = ValuesOf<typeof ARRANGEMENT>;

export interface ClonePlace {
  /** Names the clone for its random numbers, whatever the counts are. */
  readonly cell: readonly number[];
  readonly position: Vector;
  readonly rotation: Vector;
}

/** For each plane: the axis of turning, where angle 0 is, and where a quarter turn is. */
const PLANES = {
  [RadialPlane.XZ]: [new Vector(0, 1, 0), new Vector(0, 0, 1), new Vector(1, 0, 0)],
  [RadialPlane.XY]: [new Vector(0, 0, 1), new Vector(0, 1, 0), new Vector(-1, 0, 0)],
  [RadialPlane.YZ]: [new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1)],
} as const;
const FULL_TURN = 2 * Math.PI - 1e-6;

export function countClones({ mode, count, countX, countY, countZ }: Arrangement): number {
  return mode === ClonerMode.GRID ? countX * countY * countZ : count;
}

export function clonePlace(values: Arrangement, index: number): ClonePlace {
  if (values.mode === ClonerMode.GRID) return inGrid(values, index);
  if (values.mode === ClonerMode.RADIAL) return onCircle(values, index);
  const { step, stepRotation } = values;
  return { cell: [index], position: step.scale(index), rotation: stepRotation.scale(index) };
}

function onCircle(values: Arrangement, index: number): ClonePlace {
  const { count, radius, plane, startAngle, endAngle, isAligned } = values;
  const [axis, start, quarter] = PLANES[plane];
  const span = endAngle - startAngle;
  // An arc has a clone at each end; on a whole circle those two would coincide.
  const gaps = Math.abs(span) >= FULL_TURN ? count : Math.max(1, count - 1);
  const angle = startAngle + (span * index) / gaps;
  return {
    cell: [index],
    position: start.scale(radius * Math.cos(angle)).add(quarter.scale(radius * Math.sin(angle))),
    rotation: isAligned ? axis.scale(angle) : Vector.ZERO,
  };
}

function inGrid({ countX, countZ, spacing }: Arrangement, index: number): ClonePlace {
  const x = index % countX;
  const z = Math.floor(index / countX) % countZ;
  const y = Math.floor(index / (countX * countZ));
  // Centred on the floor, and stacked upwards from it.
  const position = new Vector(
    (x - (countX - 1) / 2) * spacing.x,
    y * spacing.y,
    (z - (countZ - 1) / 2) * spacing.z,
  );
  return { cell: [x, y, z], position, rotation: Vector.ZERO };
}
