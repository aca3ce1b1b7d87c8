import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../data/testing/arbitraries';
import { UNITS } from '../description/units';
import { PlinthError } from '../PlinthError';
import { compileFormula } from './compileFormula';
import { compileVectorFormula } from './compileVectorFormula';

const run = (text, unit = 'none', current = 10, locale = 'en-US') =>
  compileFormula(text, { unit, locale, random: () => 0.25 })(current, 2, 5);
const anyUnit = fc.constantFrom(...Object.keys(UNITS));

// prettier-ignore
const CASES = {
  none: {
    '1+2*3': 7, '(1+2)*3': 9, '8-3-2': 3, '8/4/2': 1, '2^3^2': 512, '-2^2': -4, '2^-1': 0.5, '--3': 3,
    '1<2': 1, '2<=1': 0, '1+1=2': 1, '3==3': 1, '3<>3': 0, '0.1+0.2>0.3': 0, 'PI': Math.PI, e: Math.E,
    'sin(30)': 0.5, 'cos(90)': 0, 'sin(180)': 0, 'tan(45)': 1, 'sin(pi/2 rad)': 1,
    'asin(0.5)': 30, 'acos(0)': 90, 'atan(1)': 45, 'sqrt(16)': 4, 'abs(-2)': 2, 'min(3;1;2)': 1,
    'max(1,5;1)': 1.5, 'mod(-1;3)': 2, 'mod(7;3)': 1, 'floor(-1.5)': -2, 'ceil(1.1)': 2,
    'round(-2.5)': -3, 'clamp(x;0;4)': 4, 'pow(2;10)': 1024, 'exp(0)': 1, 'log(e)': 1,
    'if(x>5;1;1/0)': 1, 'if(0;1;2)': 2, 'rnd(8)': 2, 'rnd(4;8)': 5, 'x+num*tot': 20,
    '+=5': 15, '-= 5': 5, '*=1+1': 20, '/=4': 2.5, '+5': 5, '-5': -5, '-0': 0, '50%': 0.5,
    '.7': 0.7, '2.': 2, '1e-3': 0.001, '1E3': 1000, '1,5': 1.5, ',5': 0.5, '0,125': 0.125,
    '1,234.5': 1234.5, '1.234,5': 1234.5, '1,234,567': 1234567, '1.234.567': 1234567, '1.000': 1,
    '1,23,456.5': 123456.5, '1\u202f234,5': 1234.5, '1 000,500': 1000.5, '1234,567': 1234.567,
    '\u22123': -3, '１２．５': 12.5, '\u00a0 4 \u200b': 4, '2×3÷4': 1.5, 'SQRT (4)': 2,
  },
  meter: {
    '35cm': 0.35, '2 KM': 2000, '5mm': 0.005, '7µm': 0.000007, '1yd': 0.9144, '1mi': 1609.344,
    '1m 20cm': 1.2, '-1m20cm': -1.2, '5\'6"': 1.524 + 0.1524, '5′ 6″': 1.524 + 0.1524, '1ft': 0.3048, '1/2in': 0.0127,
    'num*50cm': 1, '(1+2)cm': 0.03, 'x/2m': 5, 'x*50%': 5, '*=150%': 15, '50%*x': 5,
  },
  degree: { 90: Math.PI / 2, '180°': Math.PI, '-90 Deg': -Math.PI / 2, '1rad': 1 },
  percent: { 50: 0.5, '7%': 0.07, '2*10%': 0.2, '+=100': 11, 'x*50%': 5 },
  time: { '2s': 2, '1s 15f': 1.5 },
};

describe.each(Object.entries(CASES))('in a field of unit %s', (unit, cases) => {
  test.each(Object.entries(cases))('%s is %s', (text, value) => {
    expect(run(text, unit)).toBe(value);
  });
});

test('the locale decides 1,000', () => {
  expect(run('1,000', 'none', 0, 'de-DE')).toBe(1);
  expect(() => run('1,000')).toThrow('could mean 1000 or 1;');
  expect(() => run('2,500', 'none', 0, 'en-US@posix')).toThrow('2500 or 2.5');
});

test.each([
  [' ', 'type a number'],
  ['1+', 'missing after "+"'],
  ['(1', 'closing bracket'],
  ['1)', '")" cannot follow "1"'],
  ['1 2', '"2" cannot follow "1"'],
  ['1m 20', '"20" cannot follow "m"'],
  ['1.2.3', '"1.2.3" is not a number'],
  ['1,2.5', 'is not a number'],
  ['5²', '"²" has no meaning'],
  ['abc', '"abc" is not a number or a known name'],
  ['constructor(1)', 'no function "constructor"'],
  ['max(1, 2)', 'separate values with ";"'],
  ['max(1,2)', 'max takes at least 2 values'],
  ['if(1;2)', 'if takes 3 values'],
  ['5deg', 'deg gives an angle, where a length is needed'],
  ['x+10%', 'gives a percentage'],
  ['1/(x-10)', 'divides by zero'],
  ['sqrt(-1)', 'sqrt(-1) gives no finite number'],
  ['tan(90)', 'no finite number'],
  ['1e999', 'too large'],
  ['1e308km', 'too large'],
  ['('.repeat(400), 'nest at most'],
  ['1+'.repeat(600), 'at most 1000 characters'],
])('%j is refused', (text, cause) => {
  expect(() => run(text, 'meter')).toThrow(cause);
});

test('a formula that keeps the value keeps it exactly', () => {
  const value = fc.double({ min: -1e9, max: 1e9, noNaN: true });
  fc.assert(
    fc.property(value, anyUnit, fc.constantFrom('x', '+=0', 'x*1'), (x, unit, text) => {
      expect(run(text, unit, x)).toBe(x);
    }),
    SEEDED,
  );
});

test('any text gives a finite number or a clear refusal', () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(fc.double().map(String), fc.constantFrom('x', 'num', '0', '1e308km', '5%')),
      fc
        .tuple(tie('formula'), fc.constantFrom(...'+-*/^<='), tie('formula'))
        .map((parts) => `(${parts.join('')})`),
      fc
        .tuple(
          fc.constantFrom('tan', 'acos', 'log', 'exp', 'mod', 'pow', 'rnd', 'if'),
          fc.array(tie('formula'), { minLength: 1, maxLength: 3 }),
        )
        .map(([name, args]) => `${name}(${args.join(';')})`),
    ),
  }));
  const soup = fc.string({ unit: fc.constantFrom(...'019.,e+-*/^()[];=% xm\'"') });
  const anyText = fc.oneof(formula, soup, fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(anyText, anyUnit, fc.double(), (text, unit, x) => {
      try {
        const formulas = compileVectorFormula(text, { unit });
        return formulas.every((each) => Number.isFinite(each(x, 0, 1)));
      } catch (error) {
        return error instanceof PlinthError;
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
