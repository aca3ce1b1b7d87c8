import type { Vector } from '../data/Vector';

/** One unbroken run of a spline, already divided into straight steps. A closed one does not repeat its first point. */
export interface CurveSegment {
  readonly points: readonly Vector[];
  readonly isClosed: boolean;
}

/** What a spline object gives to the viewport and to the generators above it, in its own space. */
export type Curve = readonly CurveSegment[];
