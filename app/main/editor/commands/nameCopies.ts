import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Names the copy of "Chair" or of "Chair 2" with the next number that none of `others` has. */
export function nameCopies(copies: readonly BaseList2D[], others: Iterable<BaseList2D>): void {
  const taken = new Set<string>();
  for (const other of others) taken.add(other.getName());
  // Counting on from the last number keeps thousands of copies of one name quick.
  const nextNumbers = new Map<string, number>();
  for (const copy of copies) {
    const stem = copy.getName().replace(/ [1-9]\d{0,2}$/, '');
    let number = nextNumbers.get(stem) ?? 2;
    while (taken.has(`${stem} ${number}`)) number++;
    nextNumbers.set(stem, number + 1);
    copy.setName(`${stem} ${number}`);
  }
}
