const BLOCK_BYTES = 1 << 20;
const encoder = new TextEncoder();

/** The text as UTF-8. All blocks share one buffer, since fresh memory costs more than encoding: use each before asking for the next. */
export function* inBlocks(pieces: Iterable<string>): Generator<Uint8Array> {
  const block = Buffer.allocUnsafeSlow(BLOCK_BYTES);
  let used = 0;
  for (let piece of pieces) {
    for (;;) {
      const { read, written } = encoder.encodeInto(piece, block.subarray(used));
      used += written;
      if (read === piece.length) break;
      yield block.subarray(0, used);
      used = 0;
      piece = piece.slice(read);
    }
  }
  yield block.subarray(0, used);
}
