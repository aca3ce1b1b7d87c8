import { countOf } from '../countOf';
import { readNumbers } from '../data/basicTypes';
import { defineDataType, expected } from '../data/DataType';
import type { Plain } from '../data/Plain';
import { CUSTOMDATATYPE_SPLINE } from '../description/descriptionIds';
import { checkKnot, lerp, readRecords } from './knots';

export const SPLINE_INTERPOLATIONS = ['linear', 'bezier', 'smooth'] as const;
export type SplineInterpolation = (typeof SPLINE_INTERPOLATIONS)[number];

export interface SplinePoint {
  readonly x: number;
  readonly y: number;
}

export interface SplineKnot {
  readonly position: SplinePoint;
  /** Bézier handles, as offsets from the position. */
  readonly tangentLeft: SplinePoint;
  readonly tangentRight: SplinePoint;
  /** How the curve runs from this knot to the next. `smooth` finds its own tangents and never overshoots. */
  readonly interpolation: SplineInterpolation;
}

export type SplineKnotInit = Pick<SplineKnot, 'position'> & Partial<SplineKnot>;

const NO_TANGENT: SplinePoint = { x: 0, y: 0 };
/** Halvings that pin a number between 0 and 1 down to its last bit. */
const BISECTIONS = 52;

/**
 * An immutable curve that gives a y for each x.
 * @mustUse
 */
export class Spline {
  static readonly DEFAULT = new Spline([
    { position: { x: 0, y: 0 } },
    { position: { x: 1, y: 1 } },
  ]);

  /** In the order of x. */
  readonly knots: readonly SplineKnot[];

  constructor(knots: readonly SplineKnotInit[]) {
    this.knots = Object.freeze(knots.map(completeKnot).sort((a, b) => a.position.x - b.position.x));
  }

  /** Level beyond the first and last knots; 0 without knots. */
  evaluate(x: number): number {
    const index = this.knots.findLastIndex((knot) => knot.position.x <= x);
    const [from, to] = [this.knots[index], this.knots[index + 1]];
    if (!from || !to || x === from.position.x) return (from ?? to)?.position.y ?? 0;
    const [a, b] = [from.position, to.position];
    const width = b.x - a.x;
    const t = (x - a.x) / width;
    switch (from.interpolation) {
      case 'linear':
        return lerp(a.y, b.y, t);
      case 'smooth': {
        const [leaving, arriving] = [this.slopeAt(index), this.slopeAt(index + 1)];
        return cubic(a.y, a.y + (leaving * width) / 3, b.y - (arriving * width) / 3, b.y, t);
      }
      case 'bezier': {
        const out = fitHandle(from.tangentRight, width);
        const back = fitHandle({ x: -to.tangentLeft.x, y: to.tangentLeft.y }, width);
        const along = solveRising((s) => cubic(0, out.x / width, 1 - back.x / width, 1, s), t);
        return cubic(a.y, a.y + out.y, b.y + back.y, b.y, along);
      }
    }
  }

  /** Level at the ends and at peaks; elsewhere the harmonic mean of both sides, which cannot overshoot. */
  private slopeAt(index: number): number {
    const [before, here, after] = [-1, 0, 1].map((step) => this.knots[index + step]?.position);
    if (!before || !here || !after) return 0;
    const left = (here.y - before.y) / (here.x - before.x);
    const right = (after.y - here.y) / (after.x - here.x);
    const slope = left * right > 0 ? 2 / (1 / left + 1 / right) : 0;
    return Number.isFinite(slope) ? slope : 0;
  }
}

function completeKnot(knot: SplineKnotInit): SplineKnot {
  const {
    position,
    tangentLeft = NO_TANGENT,
    tangentRight = NO_TANGENT,
    interpolation = 'linear',
  } = knot;
  checkKnot(
    [position, tangentLeft, tangentRight].flatMap(writePoint),
    interpolation,
    SPLINE_INTERPOLATIONS,
  );
  const own = ({ x, y }: SplinePoint): SplinePoint => Object.freeze({ x, y });
  return Object.freeze({
    position: own(position),
    tangentLeft: own(tangentLeft),
    tangentRight: own(tangentRight),
    interpolation,
  });
}

/** Keeps a handle within its segment, so that the curve never turns back in x. */
function fitHandle({ x, y }: SplinePoint, width: number): SplinePoint {
  return x > width ? { x: width, y: (y * width) / x } : { x: Math.max(x, 0), y };
}

function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
}

function solveRising(curve: (t: number) => number, wanted: number): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (curve(middle) < wanted) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

function writePoint({ x, y }: SplinePoint): number[] {
  return [x, y];
}

function readPoint(plain: Plain | undefined): SplinePoint {
  const [x = 0, y = 0] = readNumbers(plain, 2);
  return { x, y };
}

export const splineType = defineDataType<Spline>({
  id: CUSTOMDATATYPE_SPLINE,
  name: 'org.plinth.spline',
  mayLink: false,
  getDefault: () => Spline.DEFAULT,
  toText: ({ knots }) => countOf(knots.length, 'knot'),
  write: ({ knots }) =>
    knots.map((knot) => ({
      position: writePoint(knot.position),
      tangentLeft: writePoint(knot.tangentLeft),
      tangentRight: writePoint(knot.tangentRight),
      interpolation: knot.interpolation,
    })),
  read: (plain) =>
    new Spline(
      readRecords(plain, 'knots').map(
        ({ position, tangentLeft, tangentRight, interpolation = 'linear' }) => ({
          position: readPoint(position),
          tangentLeft: readPoint(tangentLeft ?? [0, 0]),
          tangentRight: readPoint(tangentRight ?? [0, 0]),
          interpolation:
            SPLINE_INTERPOLATIONS.find((known) => known === interpolation) ??
            expected(SPLINE_INTERPOLATIONS.join(' or ')),
        }),
      ),
    ),
});
