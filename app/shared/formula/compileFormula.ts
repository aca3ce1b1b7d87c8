import { type Unit, UNITS } from '../description/units';
import { refusal } from '../PlinthError';
import { compileExpression } from './compileExpression';
import { parseFormula } from './parseFormula';

export interface FormulaOptions {
  /** The field's unit. The text is read in its display form: metres, degrees or percent. */
  readonly unit: Unit;
  /** Decides what `1,000` means. The default is the system's. */
  readonly locale?: string;
  /** What `f` means. The default is 30. */
  readonly frameRate?: number;
  /** For a time: the value and plain numbers are frames, not seconds. */
  readonly countsFrames?: boolean;
  /** The source of `rnd`, from 0 up to 1. */
  readonly random?: () => number;
}

/** From one object's stored value to its new one, which is always finite. `index` is `num` and `total` is `tot`. */
export type Formula = (current: number, index: number, total: number) => number;

/** Reads the text once. Both this and the formula throw the cause alone; the caller names the field. */
export function compileFormula(text: string, options: FormulaOptions): Formula {
  const { unit, locale, frameRate = 30, countsFrames, random = Math.random } = options;
  const evaluate = compileExpression(parseFormula(text, locale), unit);
  const { displayFactor } = UNITS[unit];
  return (current, index, total) => {
    const x = current * displayFactor;
    const shown = evaluate({ x, num: index, tot: total, frameRate, countsFrames, random });
    if (!Number.isFinite(shown)) throw refusal('the result is too large');
    // Converting there and back would move the last digit.
    if (shown === x) return current;
    return shown / displayFactor || 0;
  };
}
