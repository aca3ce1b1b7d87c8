import { inflateSync } from 'node:zlib';
import type { Samples } from '../../pixels/Raster';
import { requireLength } from '../RasterFile';

export interface PlaneLayout {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  /** PSB counts a row's bytes in four bytes, not two. */
  readonly isLarge: boolean;
}

const [RAW, PACK_BITS, ZIP_PREDICTED] = [0, 1, 3];

/** `count` channels that are stored one after another. One bit a pixel becomes eight. */
export function readPlanes(
  data: Uint8Array,
  compression: number,
  count: number,
  layout: PlaneLayout,
): Samples[] {
  const { width, height, bits } = layout;
  const rowBytes = Math.ceil((width * bits) / 8);
  const planeBytes = rowBytes * height;
  let bytes = data;
  if (compression === PACK_BITS) bytes = unpackBits(data, height * count, rowBytes, layout.isLarge);
  else if (compression !== RAW) bytes = inflateSync(data);
  if (bytes.length < planeBytes * count) throw new Error('it ends within its pixels');
  return Array.from({ length: count }, (_, index) => {
    const plane = new Uint8Array(bytes.subarray(index * planeBytes, (index + 1) * planeBytes));
    if (bits === 1) return expandBits(plane, layout);
    const isPredicted = compression === ZIP_PREDICTED;
    if (bits === 16) {
      Buffer.from(plane.buffer).swap16();
      const words = new Uint16Array(plane.buffer);
      return isPredicted ? accumulateRows(words, width) : words;
    }
    if (isPredicted) accumulateRows(plane, rowBytes);
    if (bits === 8) return plane;
    const { buffer } = isPredicted ? weaveRows(plane, width) : plane;
    Buffer.from(buffer).swap32();
    return new Float32Array(buffer);
  });
}

function unpackBits(
  data: Uint8Array,
  rows: number,
  rowBytes: number,
  isLarge: boolean,
): Uint8Array {
  const source = Buffer.from(data.buffer, data.byteOffset, data.length);
  const countBytes = isLarge ? 4 : 2;
  let at = rows * countBytes;
  requireLength(data, at);
  const bytes = new Uint8Array(rows * rowBytes);
  for (let row = 0; row < rows; row++) {
    const end = at + source.readUIntBE(row * countBytes, countBytes);
    if (end > data.length) throw new Error('it ends within its pixels');
    for (let to = row * rowBytes; at < end;) {
      const code = data[at++] ?? 0;
      if (code < 128) for (let left = code; left >= 0; left--) bytes[to++] = data[at++] ?? 0;
      else if (code > 128) bytes.fill(data[at++] ?? 0, to, (to += 257 - code));
    }
    at = end;
  }
  return bytes;
}

function accumulateRows(samples: Samples, rowLength: number): Samples {
  for (let start = 0; start < samples.length; start += rowLength) {
    for (let at = start + 1; at < start + rowLength; at++)
      samples[at] = (samples[at] ?? 0) + (samples[at - 1] ?? 0);
  }
  return samples;
}

/** A predicted row of floats holds all their first bytes, then all their second bytes, and so on. */
function weaveRows(plane: Uint8Array, width: number): Uint8Array {
  return plane.map((_, at) => {
    const inRow = at % (width * 4);
    return plane[at - inRow + (inRow % 4) * width + (inRow >> 2)] ?? 0;
  });
}

/** A set bit is black. */
function expandBits(plane: Uint8Array, { width, height }: PlaneLayout): Uint8Array {
  const rowBytes = Math.ceil(width / 8);
  return new Uint8Array(width * height).map((_, at) => {
    const x = at % width;
    return (plane[Math.floor(at / width) * rowBytes + (x >> 3)] ?? 0) & (0x80 >> (x % 8)) ? 0 : 255;
  });
}
