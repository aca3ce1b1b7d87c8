import { CUSTOMGUI_SPLINE } from '../../../shared/description/descriptionIds';
import {
  Spline,
  type SplineInterpolation,
  type SplineKnot,
  type SplinePoint,
  splineType,
} from '../../../shared/types/Spline';
import { type KnotKind, tidy } from './useKnots';

function evenly(interpolation: SplineInterpolation, ...heights: number[]): readonly SplineKnot[] {
  return new Spline(
    heights.map((y, index) => ({
      position: { x: index / (heights.length - 1), y },
      interpolation,
    })),
  ).knots;
}

/** From 0 to 1, level for this share of the width at each end. */
function eased(start: number, end: number): readonly SplineKnot[] {
  return new Spline([
    {
      position: { x: 0, y: 0 },
      tangentRight: { x: start || 0.25, y: start ? 0 : 0.4 },
      interpolation: 'bezier',
    },
    {
      position: { x: 1, y: 1 },
      tangentLeft: { x: -(end || 0.25), y: end ? 0 : -0.4 },
      interpolation: 'bezier',
    },
  ]).knots;
}

const flipped = ({ x, y }: SplinePoint, about = 0): SplinePoint => ({ x: about - x, y });

export const SPLINE_KIND: KnotKind<SplineKnot> = {
  customGuiId: CUSTOMGUI_SPLINE,
  read: (value) => splineType.read(value).knots,
  write: (knots) => splineType.write(new Spline(knots)),
  placeOf: ({ position }) => position.x,
  knotAt: (knots, x) => {
    const spline = new Spline(knots);
    const interpolation =
      (knots.findLast(({ position }) => position.x <= x) ?? knots[0])?.interpolation ?? 'linear';
    const reach = interpolation === 'bezier' ? 0.1 : 0;
    const rise = tidy((spline.evaluate(x + reach) - spline.evaluate(x - reach)) / 2);
    return {
      position: { x: tidy(x), y: tidy(spline.evaluate(x)) },
      tangentLeft: { x: 0 - reach, y: 0 - rise },
      tangentRight: { x: reach, y: rise },
      interpolation,
    };
  },
  mirror: (knots) => {
    const ends = (knots[0]?.position.x ?? 0) + (knots.at(-1)?.position.x ?? 0);
    return knots
      .map((knot, index) => ({
        position: flipped(knot.position, ends),
        tangentLeft: flipped(knot.tangentRight),
        tangentRight: flipped(knot.tangentLeft),
        interpolation: (knots[index - 1] ?? knot).interpolation,
      }))
      .reverse();
  },
  presets: [
    ['Linear', Spline.DEFAULT.knots],
    ['Ease In', eased(0.4, 0)],
    ['Ease Out', eased(0, 0.4)],
    ['Ease In and Out', eased(0.4, 0.4)],
    ['Bell', evenly('smooth', 0, 1, 0)],
    ['Constant', evenly('linear', 1, 1)],
  ],
};
