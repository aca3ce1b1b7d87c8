import type { Plain, PlainRecord } from '../data/Plain';
import { GRADIENT_INTERPOLATIONS } from '../types/Gradient';
import { SPLINE_INTERPOLATIONS } from '../types/Spline';
import { FRACTION, type ValuePart } from './ValuePart';

/** A part of one knot. Its `write` gives the fields that change. */
interface KnotPart extends Omit<ValuePart, 'read' | 'write'> {
  read(knot: PlainRecord): Plain | undefined;
  write(knot: PlainRecord, part: Plain): PlainRecord;
}

const numbersOf = (plain: Plain | undefined): readonly number[] => plain as readonly number[];

function interpolation(names: readonly string[], choices: readonly string[]): KnotPart {
  return {
    label: 'Interpolation',
    type: 'integer',
    choices,
    read: (knot) => names.indexOf(knot.interpolation as string),
    write: (_knot, index) => ({ interpolation: names[Number(index)] ?? null }),
  };
}

function coordinates(name: string, label: string, field: string): [string, KnotPart][] {
  return ['X', 'Y'].map((axis, index) => [
    name + axis,
    {
      label: `${label} ${axis}`,
      type: 'real',
      step: 0.01,
      read: (knot) => numbersOf(knot[field])[index],
      write: (knot, value) => ({ [field]: numbersOf(knot[field]).with(index, Number(value)) }),
    },
  ]);
}

const GRADIENT_PARTS = new Map<string, KnotPart>([
  [
    'position',
    {
      label: 'Position',
      ...FRACTION,
      read: (knot) => knot.position,
      write: (_knot, position) => ({ position }),
    },
  ],
  [
    'color',
    {
      label: 'Colour',
      type: 'colora',
      read: (knot) => [...numbersOf(knot.color), Number(knot.alpha)],
      write: (_knot, rgba) => ({
        color: numbersOf(rgba).slice(0, 3),
        alpha: numbersOf(rgba)[3] ?? 1,
      }),
    },
  ],
  ['interpolation', interpolation(GRADIENT_INTERPOLATIONS, ['Linear', 'Smooth', 'Step'])],
]);

const SPLINE_PARTS = new Map<string, KnotPart>([
  ...coordinates('position', 'Position', 'position'),
  ...coordinates('left', 'Left Tangent', 'tangentLeft'),
  ...coordinates('right', 'Right Tangent', 'tangentRight'),
  ['interpolation', interpolation(SPLINE_INTERPOLATIONS, ['Linear', 'Bézier', 'Smooth'])],
]);

/** `name` is such as `2:position`. */
export function findKnotPart(type: 'gradient' | 'spline', name: string): ValuePart | undefined {
  const [, digits, field = ''] = /^(\d+):(\w+)$/.exec(name) ?? [];
  const part = (type === 'gradient' ? GRADIENT_PARTS : SPLINE_PARTS).get(field);
  if (!part) return undefined;
  const index = Number(digits);
  return {
    ...part,
    label: `Knot ${part.label}`,
    read: (whole) => {
      const knot = (whole as readonly PlainRecord[])[index];
      return knot && part.read(knot);
    },
    write: (whole, value) => {
      const knots = (whole as readonly PlainRecord[]).map((knot, at) =>
        at === index ? { ...knot, ...part.write(knot, value) } : knot,
      );
      return field === 'interpolation' ? withHandles(knots, index) : knots;
    },
  };
}

/** A handle of no length hides under its knot, so a segment that becomes Bézier gets some to take hold of. */
function withHandles(knots: readonly PlainRecord[], index: number): readonly PlainRecord[] {
  const [from, to] = [knots[index], knots[index + 1]];
  if (from?.interpolation !== 'bezier' || !to) return knots;
  const reach = ((numbersOf(to.position)[0] ?? 0) - (numbersOf(from.position)[0] ?? 0)) / 3;
  const grown = (knot: PlainRecord, field: string, x: number): PlainRecord =>
    numbersOf(knot[field]).some(Boolean) ? knot : { ...knot, [field]: [x, 0] };
  return knots
    .with(index, grown(from, 'tangentRight', reach))
    .with(index + 1, grown(to, 'tangentLeft', -reach));
}
