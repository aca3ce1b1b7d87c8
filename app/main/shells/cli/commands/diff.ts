import { type Plain, plainToText } from '../../../../shared/data/Plain';
import { type Difference, diffScenes } from '../../../files/diff/diffScenes';
import type { Output } from '../Output';
import { loadScene } from '../sceneFiles';

export interface DiffOptions {
  readonly json?: boolean;
}

export async function diff(
  first: string,
  second: string,
  { json }: DiffOptions,
  output: Output,
): Promise<void> {
  const [a, b] = [await loadScene(first), await loadScene(second)];
  const differences = diffScenes(a, b);
  output.warn([...new Set([...a.warnings, ...b.warnings])]);
  if (json) output.json(differences);
  else output.lines(differences.map(lineOf));
}

/** One line, whatever the names hold. */
function lineOf(difference: Difference): string {
  const { change, type, path } = difference;
  return `${change} ${type} ${path}${detailOf(difference)}`.replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function detailOf({ change, key, from, to }: Difference): string {
  if (change === 'added' || change === 'removed') return to === undefined ? '' : `: ${textOf(to)}`;
  const subject =
    key ?? (change === 'renamed' ? 'name' : typeof to === 'number' ? 'place' : 'parent');
  return `: ${subject} ${textOf(from)} -> ${textOf(to)}`;
}

function textOf(value: Plain | undefined): string {
  if (value === undefined || value === null) return 'none';
  return typeof value === 'string' ? `"${value}"` : plainToText(value);
}
