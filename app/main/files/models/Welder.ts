/** Numbers distinct rows of floats in the order that they first appear. */
export class Welder {
  count = 0;
  /** The rows, one after another, and spare room. */
  values: Float32Array;
  private bits: Uint32Array;
  /** A row's number plus one, at or after its hash. */
  private table = new Uint32Array(32);
  private filled = 0;

  constructor(readonly width: number) {
    this.values = new Float32Array(16 * width);
    this.bits = new Uint32Array(this.values.buffer);
  }

  /** Adds a number to the row that is being written. */
  put(value: number): void {
    // Adding 0 turns -0 into 0.
    this.values[this.count * this.width + this.filled++] = value + 0;
  }

  /** Ends the row, and returns its number. */
  endRow(): number {
    this.filled = 0;
    const slot = this.slotOf(this.count);
    const known = this.table[slot];
    if (known) return known - 1;
    this.table[slot] = ++this.count;
    if (this.count * 2 === this.table.length) this.grow();
    return this.count - 1;
  }

  /** `size` numbers of each row, from `offset` on. */
  column(offset: number, size: number): Float32Array {
    const { values, width, count } = this;
    const column = new Float32Array(count * size);
    for (let row = 0, to = 0; row < count; row++)
      for (let at = 0; at < size; at++) column[to++] = values[row * width + offset + at] ?? 0;
    return column;
  }

  private slotOf(row: number): number {
    const { bits, width, table } = this;
    const start = row * width;
    let hash = 0;
    for (let at = 0; at < width; at++) {
      hash = Math.imul(hash ^ (bits[start + at] ?? 0), 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (; ; hash++) {
      const slot = hash & (table.length - 1);
      const other = table[slot];
      if (!other) return slot;
      let same = 0;
      while (same < width && bits[(other - 1) * width + same] === bits[start + same]) same++;
      if (same === width) return slot;
    }
  }

  private grow(): void {
    const values = new Float32Array(this.values.length * 2);
    const bits = new Uint32Array(values.buffer);
    bits.set(this.bits);
    [this.values, this.bits] = [values, bits];
    this.table = new Uint32Array(this.table.length * 2);
    for (let row = 0; row < this.count; row++) this.table[this.slotOf(row)] = row + 1;
  }
}
