/** The fewest items that must have moved: those outside a longest run of rising ranks. */
export function findReordered<Item>(
  items: readonly Item[],
  rankOf: (item: Item) => number,
): Item[] {
  interface Run {
    readonly item: Item;
    readonly before: Run | undefined;
  }
  // For each length, the run that ends lowest.
  const runs: Run[] = [];
  for (const item of items) {
    let low = 0;
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >> 1;
      const run = runs[middle];
      if (run && rankOf(run.item) < rankOf(item)) low = middle + 1;
      else high = middle;
    }
    runs[low] = { item, before: runs[low - 1] };
  }
  const stayed = new Set<Item>();
  for (let run = runs.at(-1); run; run = run.before) stayed.add(run.item);
  return items.filter((item) => !stayed.has(item));
}
