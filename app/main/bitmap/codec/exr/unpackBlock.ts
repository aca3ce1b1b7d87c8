import { inflateSync } from 'node:zlib';
import { decompressB44 } from 'hdrify/dist/exr/decompressB44.js';
import { decompressDwa } from 'hdrify/dist/exr/decompressDwa.js';
import { decompressRleBlock } from 'hdrify/dist/exr/decompressRle.js';
import { decompressZip } from 'hdrify/dist/exr/decompressZip.js';
import { unsupported } from '../RasterFile';
import { type ExrChannel, type ExrPart, FLOAT, HALF } from './readExrParts';
import { type PlaneShape, unpackPiz } from './unpackPiz';

export interface Block {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly packed: Uint8Array;
}

interface Plane extends PlaneShape {
  readonly channel: ExrChannel;
}

const [NONE, RLE, ZIP, PIZ, PXR24, B44A] = [0, 1, 3, 4, 5, 7];

export const sampleBytesOf = ({ pixelType }: ExrChannel): number => (pixelType === HALF ? 2 : 4);
const rowBytesOf = ({ width, sampleBytes }: Plane): number => width * sampleBytes;

/** The block's rows, each with its channels one after another. */
export function unpackBlock({ channels, compression }: ExrPart, block: Block): Uint8Array {
  const { top, columns, rows } = block;
  const planes = channels.map((channel): Plane => ({
    channel,
    width: columns / channel.xSampling,
    height: Math.ceil((top + rows) / channel.ySampling) - Math.ceil(top / channel.ySampling),
    sampleBytes: sampleBytesOf(channel),
  }));
  const size = planes.reduce((sum, plane) => sum + plane.height * rowBytesOf(plane), 0);
  // A block that would not shrink is stored as it is.
  if (compression === NONE || block.packed.length >= size) return block.packed;
  const packed = new Uint8Array(block.packed);
  if (compression === RLE) return decompressRleBlock(packed, size);
  if (compression <= ZIP) return decompressZip(packed);
  if (compression > B44A) {
    if (channels.some(({ xSampling, ySampling }) => xSampling * ySampling > 1))
      throw unsupported('subsampled OpenEXR channels in DWA compression');
    return decompressDwa(packed, columns, channels, packed.length, rows);
  }

  const lines: Plane[] = [];
  for (let y = top; y < top + rows; y++)
    lines.push(...planes.filter(({ channel }) => y % channel.ySampling === 0));
  if (compression === PXR24) return unpackPxr24(packed, lines, size);
  const data = compression === PIZ ? unpackPiz(packed, planes) : unpackB44(packed, planes);
  const unread = new Map(planes.map((plane, index) => [plane, data[index] ?? new Uint8Array()]));
  return Buffer.concat(
    lines.map((plane) => {
      const rest = unread.get(plane) ?? new Uint8Array();
      unread.set(plane, rest.subarray(rowBytesOf(plane)));
      return rest.subarray(0, rowBytesOf(plane));
    }),
  );
}

/** One channel at a time, because the library takes all that it is given to be of one size. */
function unpackB44(packed: Uint8Array, planes: readonly Plane[]): Uint8Array[] {
  let at = 0;
  return planes.map((plane) => {
    const { channel, width, height } = plane;
    const start = at;
    if (channel.pixelType !== HALF)
      return packed.subarray(start, (at += height * rowBytesOf(plane)));
    // A square of 4 x 4 takes 14 bytes, or 3 if it is flat.
    for (let left = Math.ceil(width / 4) * Math.ceil(height / 4); left > 0; left--)
      at += (packed[at + 2] ?? 0) >= 13 << 2 ? 3 : 14;
    return decompressB44(packed.subarray(start, at), width, [channel], at - start, height);
  });
}

/** The library's version misplaces floats that follow an odd number of halves. */
function unpackPxr24(packed: Uint8Array, lines: readonly Plane[], size: number): Uint8Array {
  const differences = inflateSync(packed);
  const bytes = Buffer.alloc(size);
  let [from, to] = [0, 0];
  for (const { channel, width, sampleBytes } of lines) {
    const kept = channel.pixelType === FLOAT ? 3 : sampleBytes;
    const range = 256 ** kept;
    for (let x = 0, value = 0; x < width; x++, to += sampleBytes) {
      let step = 0;
      for (let byte = 0; byte < kept; byte++)
        step = step * 256 + (differences[from + byte * width + x] ?? 0);
      value = (value + step) % range;
      bytes.writeUIntLE(value, to + sampleBytes - kept, kept);
    }
    from += kept * width;
  }
  return bytes;
}
