import { hufUncompress } from 'hdrify/dist/exr/pizHuffman.js';
import { bytesOf } from '../../pixels/Raster';

export interface PlaneShape {
  readonly width: number;
  readonly height: number;
  readonly sampleBytes: number;
}

/**
 * Each channel's samples. The library's own PIZ reader takes all channels to be of one type and
 * size, which half colour beside float depth is not.
 */
export function unpackPiz(packed: Uint8Array, planes: readonly PlaneShape[]): Uint8Array[] {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  // A bit for each value that occurs; the samples are indices into those values.
  const [first, last] = [view.getUint16(0, true), view.getUint16(2, true)];
  const values = new Uint16Array(65536);
  let valueCount = 1;
  for (let value = Math.max(first * 8, 1); value < (last + 1) * 8; value++)
    if (view.getUint8(4 + (value >> 3) - first) & (1 << (value % 8))) values[valueCount++] = value;
  const start = 8 + Math.max(last - first + 1, 0);
  const wordsOf = ({ width, height, sampleBytes }: PlaneShape): number =>
    (width * height * sampleBytes) / 2;
  const words = new Uint16Array(planes.reduce((sum, plane) => sum + wordsOf(plane), 0));
  hufUncompress(
    packed,
    view,
    { value: start },
    view.getUint32(start - 4, true),
    words,
    words.length,
  );
  let at = 0;
  return planes.map((plane) => {
    const own = words.subarray(at, (at += wordsOf(plane)));
    for (let word = 0; word < plane.sampleBytes / 2; word++)
      undoWavelet(own.subarray(word), plane, valueCount <= 2 ** 14);
    for (let index = 0; index < own.length; index++) own[index] = values[own[index] ?? 0] ?? 0;
    return bytesOf(own);
  });
}

/** A Haar transform, undone from the coarsest level down. Wide values use modular arithmetic. */
function undoWavelet(
  words: Uint16Array,
  { width, height, sampleBytes }: PlaneShape,
  isNarrow: boolean,
): void {
  const undoPair = (meanAt: number, differenceAt: number): void => {
    const mean = words[meanAt] ?? 0;
    const difference = words[differenceAt] ?? 0;
    const second = mean - ((isNarrow ? (difference << 16) >> 16 : difference) >> 1);
    words[meanAt] = second + difference - (isNarrow ? 0 : 0x8000);
    words[differenceAt] = second;
  };
  const stride = sampleBytes / 2;
  for (let gap = (2 ** Math.floor(Math.log2(Math.min(width, height)))) >> 1; gap >= 1; gap >>= 1) {
    const [right, down] = [gap * stride, gap * width * stride];
    for (let y = 0; y + gap <= height; y += 2 * gap) {
      const hasBelow = y + 2 * gap <= height;
      for (let x = 0; x + gap <= width; x += 2 * gap) {
        const hasBeside = x + 2 * gap <= width;
        const at = (y * width + x) * stride;
        if (hasBelow) undoPair(at, at + down);
        if (hasBelow && hasBeside) {
          undoPair(at + right, at + right + down);
          undoPair(at + down, at + down + right);
        }
        if (hasBeside) undoPair(at, at + right);
      }
    }
  }
}
