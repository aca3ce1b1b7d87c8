import { countOf } from '../countOf';
import { vectorType } from '../data/basicTypes';
import { defineDataType, expected } from '../data/DataType';
import { Vector } from '../data/Vector';
import { CUSTOMDATATYPE_GRADIENT } from '../description/descriptionIds';
import { ColorA } from './ColorA';
import { checkKnot, lerp, readNumber, readRecords } from './knots';

export const GRADIENT_INTERPOLATIONS = ['linear', 'smooth', 'step'] as const;
export type GradientInterpolation = (typeof GRADIENT_INTERPOLATIONS)[number];

export interface GradientKnot {
  /** From 0 to 1. */
  readonly position: number;
  /** Linear RGB. */
  readonly color: Vector;
  readonly alpha: number;
  /** How the colour runs from this knot to the next. */
  readonly interpolation: GradientInterpolation;
}

export type GradientKnotInit = Pick<GradientKnot, 'position' | 'color'> & Partial<GradientKnot>;

const EASINGS: Readonly<Record<GradientInterpolation, (t: number) => number>> = {
  linear: (t) => t,
  smooth: (t) => t * t * (3 - 2 * t),
  step: () => 0,
};

/**
 * An immutable colour ramp.
 * @mustUse
 */
export class Gradient {
  static readonly DEFAULT = new Gradient([
    { position: 0, color: Vector.ZERO },
    { position: 1, color: Vector.ONE },
  ]);

  /** In the order of position. */
  readonly knots: readonly GradientKnot[];

  /** Positions and alphas are clamped to 0 to 1. */
  constructor(knots: readonly GradientKnotInit[]) {
    this.knots = Object.freeze(knots.map(completeKnot).sort((a, b) => a.position - b.position));
  }

  /** The first and last colours go on beyond their knots; black without knots. */
  evaluate(position: number): ColorA {
    const index = this.knots.findLastIndex((knot) => knot.position <= position);
    const [from, to] = [this.knots[index], this.knots[index + 1]];
    if (!from || !to) {
      const end = from ?? to;
      return end ? ColorA.fromRgb(end.color, end.alpha) : ColorA.BLACK;
    }
    const t = EASINGS[from.interpolation](
      (position - from.position) / (to.position - from.position),
    );
    const color = from.color.map((channel, axis) => lerp(channel, to.color[axis], t));
    return ColorA.fromRgb(color, lerp(from.alpha, to.alpha, t));
  }
}

function completeKnot(knot: GradientKnotInit): GradientKnot {
  const { position, color, alpha = 1, interpolation = 'linear' } = knot;
  checkKnot([position, alpha, ...color.toArray()], interpolation, GRADIENT_INTERPOLATIONS);
  const fraction = (value: number): number => Math.min(Math.max(value, 0), 1);
  return Object.freeze({
    position: fraction(position),
    color,
    alpha: fraction(alpha),
    interpolation,
  });
}

export const gradientType = defineDataType<Gradient>({
  id: CUSTOMDATATYPE_GRADIENT,
  name: 'org.plinth.gradient',
  mayLink: false,
  getDefault: () => Gradient.DEFAULT,
  toText: ({ knots }) => countOf(knots.length, 'knot'),
  write: ({ knots }) => knots.map((knot) => ({ ...knot, color: knot.color.toArray() })),
  read: (plain) =>
    new Gradient(
      readRecords(plain, 'knots').map(
        ({ position, color = null, alpha = 1, interpolation = 'linear' }) => ({
          position: readNumber(position),
          color: vectorType.read(color),
          alpha: readNumber(alpha),
          interpolation:
            GRADIENT_INTERPOLATIONS.find((known) => known === interpolation) ??
            expected(GRADIENT_INTERPOLATIONS.join(' or ')),
        }),
      ),
    ),
});
