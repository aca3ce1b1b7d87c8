import { inMetres, type Unit } from '../description/units';
import { refusal } from '../PlinthError';
import { compileExpression, isFormulaName } from './compileExpression';
import { FUNCTIONS } from './functions';
import { normalizeTyping } from './normalizeTyping';
import { parseFormula } from './parseFormula';
import { NUMBER_PATTERN, readNumber } from './readNumber';
import { isUnitSuffix } from './unitSuffixes';

/** Values are in metres, degrees and percent, whatever lengths are shown in. */
interface DriverScope {
  readonly x: number;
  /** In seconds. */
  readonly time: number;
  readonly frameRate: number;
  readonly sources: readonly number[];
  /** With the time it decides `rnd`, so that a frame is the same whenever it is worked out. */
  readonly seed: number;
}

type Driver = (scope: DriverScope) => number;

const MOST_REMEMBERED = 1000;
const compiled = new Map<string, Driver>();
const PLACEHOLDER_OR_NUMBER = new RegExp(String.raw`\{\d+\}|${NUMBER_PATTERN.source}`, 'g');

export function isFormulaWord(text: string): boolean {
  const word = normalizeTyping(text);
  return word === 'if' || isFormulaName(word) || FUNCTIONS.has(word) || isUnitSuffix(word);
}

export function isCopyFormula(formula: string): boolean {
  return formula === '{0}';
}

/** The text in a form that means the same on every machine and for every selection. */
export function settleFormula(
  text: string,
  { num, tot, locale }: { num: number; tot: number; locale: string | undefined },
): string {
  const settled = normalizeTyping(text)
    .replace(PLACEHOLDER_OR_NUMBER, (found) =>
      found.startsWith('{') ? found : String(readNumber(found, locale)),
    )
    .replace(/\bnum\b/g, String(num))
    .replace(/\btot\b/g, String(tot));
  if (settled === '') throw refusal('type a formula after "="');
  return settled;
}

/** Throws the cause alone. */
export function compileDriver(formula: string, unit: Unit): Driver {
  const key = `${unit} ${formula}`;
  const driver = compiled.get(key) ?? compile(formula, unit);
  if (compiled.size >= MOST_REMEMBERED) compiled.clear();
  compiled.set(key, driver);
  return driver;
}

function compile(formula: string, unit: Unit): Driver {
  const evaluate = inMetres(() => compileExpression(parseFormula(formula, 'en'), unit));
  return ({ x, time, frameRate, sources, seed }) => {
    let state = Math.imul(seed, 0x9e3779b1) ^ Math.round(time * 1000);
    const random = (): number => scramble((state += 0x6d2b79f5)) / 2 ** 32;
    return evaluate({ x, num: 0, tot: 1, frameRate, random, bound: { time, sources } });
  };
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 0;
}
