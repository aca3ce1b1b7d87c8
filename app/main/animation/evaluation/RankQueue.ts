interface Ranked {
  readonly rank: number;
}

/** Gives its items back from the lowest rank up. An item's rank must not change while it is here. */
export class RankQueue<Item extends Ranked> {
  private readonly byRank = new Map<number, Set<Item>>();
  /** No item is lower. */
  private lowest = 0;

  get isEmpty(): boolean {
    return this.byRank.size === 0;
  }

  add(item: Item): void {
    const { rank } = item;
    this.lowest = this.isEmpty ? rank : Math.min(this.lowest, rank);
    this.byRank.set(rank, (this.byRank.get(rank) ?? new Set<Item>()).add(item));
  }

  delete(item: Item): void {
    const items = this.byRank.get(item.rank);
    if (items?.delete(item) && items.size === 0) this.byRank.delete(item.rank);
  }

  hasUpTo(rank: number): boolean {
    if (this.isEmpty) return false;
    while (this.lowest <= rank && !this.byRank.has(this.lowest)) this.lowest++;
    return this.lowest <= rank;
  }

  /** Items of a higher rank may be added meanwhile. */
  *takeUpTo(rank: number): Iterable<Item> {
    while (this.hasUpTo(rank)) {
      const items = this.byRank.get(this.lowest) ?? [];
      this.byRank.delete(this.lowest);
      yield* items;
    }
  }
}
