import { Matrix } from '../../data/Matrix';
import { Vector } from '../../data/Vector';
import type { Geometry } from '../Geometry';
import { addCap } from './addCap';
import { MeshBuilder } from './MeshBuilder';
import {
  cleanCurve,
  distancesAlong,
  FULL_TURN,
  onCircle,
  spread,
  turnAboutY,
  Z_AXIS,
} from './polylines';

/** A point of a round shape's outline. X is the distance from the axis, and Z is 0. */
export interface OutlinePoint {
  readonly position: Vector;
  readonly normal: Vector;
}

/** A smooth stretch of the outline. It runs clockwise round the solid: down the outside. */
export type Band = readonly OutlinePoint[];

export interface Revolution {
  readonly segments: number;
  /** Two angles about Y, counted anticlockwise from -Z. */
  readonly slice: readonly [number, number] | null;
  /** Whether the bands enclose a solid, whose cut faces a slice then closes. */
  readonly isSolid: boolean;
  /** A rotation of the whole shape. */
  readonly orientation: Matrix;
}

/** A straight band. */
export function lineBand(from: Vector, to: Vector, steps = 1): Band {
  const normal = Z_AXIS.cross(to.sub(from)).getNormalized();
  const ys = spread(from.y, to.y, steps);
  return from.equals(to)
    ? []
    : spread(from.x, to.x, steps).map((x, step) => ({
        position: new Vector(x, ys[step], 0),
        normal,
      }));
}

/** A band along a circle, between two angles that are counted from +X towards +Y. */
export function arcBand(
  centre: Vector,
  radius: number,
  from: number,
  to: number,
  steps: number,
): Band {
  return spread(from, to, steps)
    .map(onCircle)
    .map((normal) => ({ position: centre.add(normal.scale(radius)), normal }));
}

/** Turns an outline about Y. Each band takes the whole texture: wrapped round it, or laid on it if it is level. */
export function revolve(bands: readonly Band[], revolution: Revolution): Geometry {
  const { segments, slice, isSolid, orientation } = revolution;
  const [from, to] = slice ? [Math.min(...slice), Math.max(...slice)] : [0, FULL_TURN];
  const isWhole = to - from > FULL_TURN - 1e-9;
  const mesh = new MeshBuilder();
  if (from === to) return mesh.toGeometry();

  const turns = spread(from, isWhole ? from + FULL_TURN : to, segments).map((angle, step) =>
    turnAboutY((isWhole && step === segments ? from : angle) + Math.PI / 2),
  );
  const turnAt = (step: number): Matrix => turns[step] ?? Matrix.IDENTITY;
  for (const band of bands) {
    const [first] = band;
    if (!first) continue;
    const positions = band.map(({ position }) => position);
    const distances = distancesAlong(positions);
    const length = distances.at(-1) ?? 0;
    if (length === 0) continue;
    const isLevel = positions.every(({ y }) => y === first.position.y);
    const width = 2 * positions.reduce((widest, { x }) => Math.max(widest, x), 0);
    mesh.addGrid(segments, band.length - 1, (column, row) => {
      const point = band[row] ?? first;
      const position = turnAt(column).transformDirection(point.position);
      return {
        position: orientation.transformDirection(position),
        normal: orientation.transformDirection(turnAt(column).transformDirection(point.normal)),
        u: isLevel ? 0.5 + position.x / width : column / segments,
        v: isLevel
          ? 0.5 + (position.z * Math.sign(first.normal.y)) / width
          : (distances[row] ?? 0) / length,
      };
    });
  }

  const points = bands.flat().map(({ position }) => position);
  const [outline] = isSolid && !isWhole ? cleanCurve([{ points, isClosed: true }]) : [];
  if (!outline) return mesh.toGeometry();
  for (const [step, facing] of [
    [0, Z_AXIS],
    [segments, Z_AXIS.scale(-1)],
  ] as const) {
    const place = (point: Vector): Vector =>
      orientation.transformDirection(turnAt(step).transformDirection(point));
    addCap(mesh, [outline.points], facing, place, place(facing));
  }
  return mesh.toGeometry();
}
