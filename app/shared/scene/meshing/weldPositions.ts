/** For each vertex, the first one that is in the same place. */
export function weldPositions(positions: Float32Array): Uint32Array {
  const count = positions.length / 3;
  // Adding zero makes -0 and 0 the same bits.
  const bits = new Uint32Array(positions.map((value) => value + 0).buffer);
  const mask = 2 ** Math.ceil(Math.log2(count * 2 + 1)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const mix = (hash: number, word = 0): number => {
    const product = Math.imul(hash ^ word, 0x9e3779b1);
    return product ^ (product >>> 15);
  };
  return new Uint32Array(count).map((_, vertex) => {
    const [x, y, z] = [bits[vertex * 3], bits[vertex * 3 + 1], bits[vertex * 3 + 2]];
    for (let slot = mix(mix(mix(mix(0, x), y), z)) & mask; ; slot = (slot + 1) & mask) {
      const other = table[slot] ?? -1;
      if (other < 0) return (table[slot] = vertex);
      if (bits[other * 3] === x && bits[other * 3 + 1] === y && bits[other * 3 + 2] === z)
        return other;
    }
  });
}
