import { once } from '../../../shared/once';
import type { CellValue } from '../../files/table/cellValue';

const naturalOrder = once(() => new Intl.Collator('en', { numeric: true }));

/** The values' indices in order. Numbers come before text, and blanks last in either direction. Equals keep their order. */
export function sortedOrder(
  values: readonly (CellValue | null)[],
  isDescending: boolean,
): number[] {
  const direction = isDescending ? -1 : 1;
  const [numbers, texts, blanks]: [number[], number[], number[]] = [[], [], []];
  const keys = new Float64Array(values.length);
  values.forEach((value, index) => {
    if (value === null) blanks.push(index);
    else if (typeof value === 'string') texts.push(index);
    else {
      numbers.push(index);
      keys[index] = Number(value) * direction;
    }
  });
  numbers.sort((a, b) => (keys[a] ?? 0) - (keys[b] ?? 0));
  texts.sort((a, b) =>
    values[a] === values[b]
      ? 0
      : naturalOrder().compare(values[a] as string, values[b] as string) * direction,
  );
  return isDescending ? texts.concat(numbers, blanks) : numbers.concat(texts, blanks);
}
