import { clamp } from '../../../shared/clamp';
import type { SplineKnot, SplinePoint } from '../../../shared/types/Spline';
import { tidy } from './useKnots';

/** The part of the plane that the editor shows: the unit square, and any knots beyond it. */
export class SplineFrame {
  private readonly low: SplinePoint;
  private readonly size: SplinePoint;

  constructor(knots: readonly SplineKnot[]) {
    const extent = (
      axis: 'x' | 'y',
      pick: (a: number, b: number) => number,
      start: number,
    ): number => knots.reduce((most, { position }) => pick(most, position[axis]), start);
    this.low = { x: extent('x', Math.min, 0), y: extent('y', Math.min, 0) };
    this.size = {
      x: extent('x', Math.max, 1) - this.low.x,
      y: extent('y', Math.max, 1) - this.low.y,
    };
  }

  /** From fractions of the frame, which are kept inside it. */
  pointAt(across: number, up: number): SplinePoint {
    const { low, size } = this;
    return { x: tidy(low.x + clamp(across) * size.x), y: tidy(low.y + clamp(up) * size.y) };
  }

  shifted(point: SplinePoint, across: number, up: number): SplinePoint {
    const [x, y] = this.percentOf(point);
    const moved = this.pointAt(x / 100 + across, 1 - y / 100 + up);
    return { x: across ? moved.x : point.x, y: up ? moved.y : point.y };
  }

  /** From the left and from the top. */
  percentOf({ x, y }: SplinePoint): [number, number] {
    const { low, size } = this;
    return [((x - low.x) / size.x) * 100, 100 - ((y - low.y) / size.y) * 100];
  }
}
