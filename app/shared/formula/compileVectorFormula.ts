import { refusal } from '../PlinthError';
import { compileFormula, type Formula, type FormulaOptions } from './compileFormula';
import { normalizeTyping } from './normalizeTyping';

type Components = readonly [Formula, Formula, Formula];

/** One formula for all components, or three: `1; 2; 3`, `1,2,3`, `(1, 2, 3)` or `[1, 2, 3]`. */
export function compileVectorFormula(text: string, options: FormulaOptions): Components {
  const source = normalizeTyping(text);
  const compileAll = (parts: readonly string[]): Components => {
    if (parts.length !== 3)
      throw refusal(`type one value or three separated by ";", not ${parts.length}`);
    return parts.map((part) => compileFormula(part, options)) as unknown as Components;
  };
  const list = withoutOuterBrackets(source);
  const bySemicolon = splitOutsideBrackets(list, ';');
  if (bySemicolon.length > 1) return compileAll(bySemicolon);
  const byComma = splitOutsideBrackets(list, ',');
  if (source.startsWith('[')) return compileAll(byComma);
  // The comma is also a decimal mark, and both it and the space group thousands.
  if (byComma.length === 3 && !isFormula(source, options)) return compileAll(byComma);
  if (byComma.length === 3 || /^(-?[\d.]+ ){2}-?[\d.]+$/.test(list)) {
    throw refusal(`"${text.trim()}" could be one value or three; separate three with ";"`);
  }
  const formula = compileFormula(source, options);
  return [formula, formula, formula];
}

function isFormula(text: string, options: FormulaOptions): boolean {
  try {
    compileFormula(text, options);
    return true;
  } catch {
    return false;
  }
}

function withoutOuterBrackets(text: string): string {
  const inner = text.slice(1, -1);
  if (/^\[.*\]$/.test(text)) return inner;
  let depth = 0;
  for (const character of inner) {
    depth += depthChange(character);
    if (depth < 0) return text;
  }
  return /^\(.*\)$/.test(text) ? inner : text;
}

function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    depth += depthChange(text.charAt(at));
    if (depth > 0 || text[at] !== separator) continue;
    parts.push(text.slice(start, at));
    start = at + 1;
  }
  return [...parts, text.slice(start)];
}

function depthChange(character: string): number {
  return Number(character === '(') - Number(character === ')');
}
