import { countOf } from '../countOf';
import type { Unit } from '../description/units';
import { refusal } from '../PlinthError';
import { type Expression, isMeasured, type Operation, type Operator } from './Expression';
import { FUNCTIONS } from './functions';
import { converterFor } from './unitSuffixes';

/** What a formula can see. `x` is in the display unit. */
interface Scope {
  readonly x: number;
  readonly num: number;
  readonly tot: number;
  readonly frameRate: number;
  readonly countsFrames?: boolean;
  readonly random: () => number;
  /** Only a driver has these. */
  readonly bound?: { readonly time: number; readonly sources: readonly number[] };
}

type Evaluate = (scope: Scope) => number;

const NAMES = new Map<string, Evaluate>([
  ['x', ({ x }) => x],
  ['num', ({ num }) => num],
  ['tot', ({ tot }) => tot],
  ['pi', () => Math.PI],
  ['e', () => Math.E],
]);

const BOUND_NAMES = new Map<string, Evaluate>([
  ['time', (scope) => boundOf(scope).time],
  // A frame's time is a rounded quotient, so the product may miss the whole number.
  ['frame', (scope) => Number((boundOf(scope).time * scope.frameRate).toPrecision(14))],
]);

function boundOf({ bound }: Scope): NonNullable<Scope['bound']> {
  if (bound) return bound;
  throw refusal('start with "=" to follow the time or another parameter');
}

export function isFormulaName(name: string): boolean {
  return NAMES.has(name) || BOUND_NAMES.has(name);
}

/** Shown values have been through a unit conversion, so 30° must equal 29.999999999999996. */
const same = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(a) * 1e-14;

const OPERATORS: Readonly<Record<Operator, (a: number, b: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => {
    if (b === 0) throw refusal('the formula divides by zero');
    return a / b;
  },
  '^': (a, b) => a ** b,
  '<': (a, b) => a < b && !same(a, b),
  '<=': (a, b) => a < b || same(a, b),
  '>': (a, b) => a > b && !same(a, b),
  '>=': (a, b) => a > b || same(a, b),
  '=': same,
  '==': same,
  '!=': (a, b) => !same(a, b),
};

/** Checks names, argument counts and units once, and gives a function that works in the display unit. */
export function compileExpression(expression: Expression, unit: Unit): Evaluate {
  switch (expression.kind) {
    case 'number':
      if (!Number.isFinite(expression.value)) throw refusal('the number is too large');
      return () => expression.value;
    case 'name':
      return compileName(expression.name);
    case 'quantity': {
      const convert = converterFor(expression.suffix, unit);
      const amount = compileExpression(expression.amount, 'none');
      return (scope) => {
        const converted = convert(amount(scope), scope.frameRate);
        return unit === 'time' && scope.countsFrames ? converted * scope.frameRate : converted;
      };
    }
    case 'negation': {
      const operand = compileExpression(expression.operand, unit);
      return (scope) => -operand(scope);
    }
    case 'call':
      return compileCall(expression.name, expression.args, unit);
    case 'operation':
      return compileOperation(expression, unit);
  }
}

function compileName(name: string): Evaluate {
  const evaluate = NAMES.get(name) ?? BOUND_NAMES.get(name);
  if (evaluate) return evaluate;
  if (name.startsWith('{')) {
    const index = Number(name.slice(1, -1));
    return (scope) => boundOf(scope).sources[index] ?? 0;
  }
  if (FUNCTIONS.has(name)) throw refusal(`${name} needs brackets, as in ${name}(x)`);
  throw refusal(`"${name}" is not a number or a known name (${[...NAMES.keys()].join(', ')})`);
}

function compileOperation({ operator, left, right }: Operation, unit: Unit): Evaluate {
  // A percentage that scales a measure is a plain ratio: x * 50% is half of x in any field.
  const scalesLeft = (operator === '*' || operator === '/') && isPercent(right) && isMeasured(left);
  const scalesRight = !scalesLeft && operator === '*' && isPercent(left) && isMeasured(right);
  const first = compileExpression(left, scalesRight ? 'none' : unit);
  const second = compileExpression(right, scalesLeft ? 'none' : unit);
  const apply = OPERATORS[operator];
  return (scope) => {
    const [a, b] = [first(scope), second(scope)];
    const result = Number(apply(a, b));
    if (Number.isFinite(result)) return result;
    throw refusal(`${a} ${operator} ${b} gives no finite number`);
  };
}

function isPercent(expression: Expression): boolean {
  if (expression.kind === 'negation') return isPercent(expression.operand);
  return expression.kind === 'quantity' && expression.suffix === '%';
}

function compileCall(name: string, args: readonly Expression[], unit: Unit): Evaluate {
  if (name === 'if') {
    const [test, then, otherwise, ...extra] = args.map((arg) => compileExpression(arg, unit));
    if (!test || !then || !otherwise || extra.length > 0) throw wrongCount(name, 3, 3);
    return (scope) => (test(scope) !== 0 ? then(scope) : otherwise(scope));
  }
  const callee = FUNCTIONS.get(name);
  if (!callee) throw refusal(`there is no function "${name}"`);
  const { minArgs, maxArgs, takesAngle } = callee;
  if (args.length < minArgs || args.length > maxArgs) throw wrongCount(name, minArgs, maxArgs);
  const compiled = args.map((arg) => compileExpression(arg, takesAngle ? 'degree' : unit));
  return (scope) => {
    const values = compiled.map((evaluate) => evaluate(scope));
    const result = callee.apply(values, scope.random);
    if (Number.isFinite(result)) return result;
    throw refusal(`${name}(${values.join('; ')}) gives no finite number`);
  };
}

function wrongCount(name: string, min: number, max: number): Error {
  const count =
    max === Infinity
      ? `at least ${countOf(min, 'value')}`
      : `${min < max ? `${min} or ` : ''}${countOf(max, 'value')}`;
  return refusal(`${name} takes ${count}${max > 1 ? ', separated by ";"' : ''}`);
}
