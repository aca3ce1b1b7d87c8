import { withoutNoise } from '../withoutNoise';

export interface FormulaFunction {
  readonly minArgs: number;
  readonly maxArgs: number;
  /** Its argument is an angle, whatever the field holds. */
  readonly takesAngle?: boolean;
  apply(args: readonly number[], random: () => number): number;
}

const RADIANS_PER_DEGREE = Math.PI / 180;

function circular(wave: (radians: number) => number): (degrees: number) => number {
  return (degrees) => {
    const value = wave((degrees % 360) * RADIANS_PER_DEGREE);
    return degrees % 90 === 0 ? Math.round(value) : value;
  };
}

const sine = circular(Math.sin);
const cosine = circular(Math.cos);

function taking(count: number, compute: (...args: number[]) => number): FormulaFunction {
  return { minArgs: count, maxArgs: count, apply: (args) => compute(...args) };
}

function ofAngle(compute: (degrees: number) => number): FormulaFunction {
  return { ...taking(1, (degrees) => withoutNoise(compute(degrees))), takesAngle: true };
}

function givingAngle(compute: (ratio: number) => number): FormulaFunction {
  return taking(1, (ratio) => withoutNoise(compute(ratio) / RADIANS_PER_DEGREE));
}

/** `if` is not here: it must not work out the branch that it does not take. */
export const FUNCTIONS = new Map<string, FormulaFunction>(
  Object.entries<FormulaFunction>({
    sin: ofAngle(sine),
    cos: ofAngle(cosine),
    tan: ofAngle((degrees) => sine(degrees) / cosine(degrees)),
    asin: givingAngle(Math.asin),
    acos: givingAngle(Math.acos),
    atan: givingAngle(Math.atan),
    sqrt: taking(1, Math.sqrt),
    abs: taking(1, Math.abs),
    min: { ...taking(2, Math.min), maxArgs: Infinity },
    max: { ...taking(2, Math.max), maxArgs: Infinity },
    mod: taking(2, (a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b)),
    floor: taking(1, Math.floor),
    ceil: taking(1, Math.ceil),
    round: taking(1, (value) => Math.sign(value) * Math.round(Math.abs(value))),
    clamp: taking(3, (value, low, high) => Math.min(Math.max(value, low), high)),
    pow: taking(2, Math.pow),
    exp: taking(1, Math.exp),
    log: taking(1, Math.log),
    rnd: {
      minArgs: 1,
      maxArgs: 2,
      apply: ([a = 0, b], random) => (b === undefined ? a * random() : a + (b - a) * random()),
    },
  }),
);
