import { hexToColor } from '../../../shared/data/color';
import { Vector } from '../../../shared/data/Vector';
import { CUSTOMGUI_GRADIENT } from '../../../shared/description/descriptionIds';
import { Gradient, type GradientKnot, gradientType } from '../../../shared/types/Gradient';
import { type KnotKind, tidy } from './useKnots';

function evenly(...colors: string[]): readonly GradientKnot[] {
  return new Gradient(
    colors.map((hex, index) => ({
      position: index / (colors.length - 1),
      color: hexToColor(hex) ?? Vector.ZERO,
    })),
  ).knots;
}

export const GRADIENT_KIND: KnotKind<GradientKnot> = {
  customGuiId: CUSTOMGUI_GRADIENT,
  read: (value) => gradientType.read(value).knots,
  write: (knots) => gradientType.write(new Gradient(knots)),
  placeOf: ({ position }) => position,
  knotAt: (knots, place) => {
    const { rgb, a } = new Gradient(knots).evaluate(place);
    const interpolation =
      knots.findLast(({ position }) => position <= place)?.interpolation ?? 'linear';
    return { position: tidy(place), color: rgb, alpha: a, interpolation };
  },
  mirror: (knots) =>
    knots
      .map((knot, index) => ({
        ...knot,
        position: 1 - knot.position,
        interpolation: (knots[index - 1] ?? knot).interpolation,
      }))
      .reverse(),
  presets: [
    ['Black to White', Gradient.DEFAULT.knots],
    ['Fade Out', evenly('#fff', '#fff').map((knot) => ({ ...knot, alpha: 1 - knot.position }))],
    ['Ember', evenly('#2A1408', '#D9722B', '#FFE2B5')],
    ['Sky', evenly('#F6D7B0', '#8EC1F0', '#1F4E9C')],
    ['Spectrum', evenly('#f00', '#ff0', '#0f0', '#0ff', '#00f', '#f0f')],
  ],
};
