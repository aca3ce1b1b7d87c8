import { checkPixelLimit } from '../pixels/pixelLimit';
import { bytesOf, hasAlpha, type Raster } from '../pixels/Raster';
import { pickChannels } from './convertRaster';
import { type RasterFile, requireLength, unsupported } from './RasterFile';
import { readBmpPixels, rowBytesOf } from './readBmpPixels';

const FILE_HEADER = 14;
const [CORE_HEADER, INFO_HEADER, V3_HEADER, V4_HEADER, V5_HEADER] = [12, 40, 56, 108, 124];
const [PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 6];
/** Offsets in the file. */
const [PIXELS, MASKS, COLOR_SPACE, PROFILE] = [10, 54, 70, 126];

/** The bits a pixel that each compression allows. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RLE8]: [8],
  [RLE4]: [4],
  [BIT_FIELDS]: [16, 32],
  [ALPHA_BIT_FIELDS]: [16, 32],
};

export function openBmp(file: Buffer): RasterFile {
  const headerSize = file.readUInt32LE(FILE_HEADER);
  const isCore = headerSize === CORE_HEADER;
  const width = isCore ? file.readUInt16LE(18) : file.readInt32LE(18);
  const rows = isCore ? file.readUInt16LE(20) : file.readInt32LE(22);
  const height = Math.abs(rows);
  if (width < 1 || height < 1) throw new Error('it has no pixels');
  checkPixelLimit(width, height);
  const bits = file.readUInt16LE(isCore ? 24 : 28);
  const compression = headerSize < INFO_HEADER ? PLAIN : file.readUInt32LE(30);
  if (!DEPTHS[compression]?.includes(bits))
    throw unsupported(`BMP files of compression ${compression} and ${bits} bits a pixel`);
  const decode = (): Raster => {
    const masks = readMasks(file, headerSize, compression, bits);
    const bytes = readBmpPixels(file, {
      width,
      height,
      bits,
      isTopDown: rows < 0,
      isRunLength: compression === RLE8 || compression === RLE4,
      start: file.readUInt32LE(PIXELS),
      palette: bits <= 8 ? readPalette(file, headerSize, bits) : [],
      masks,
    });
    return {
      width,
      height,
      channels: masks.length === 4 ? 4 : 3,
      sampleType: 'uint8',
      bitsPerChannel: bits === 16 ? 5 : 8,
      isLinear: false,
      iccProfile: headerSize >= V5_HEADER ? readProfile(file) : null,
      bytes,
    };
  };
  return { layers: [], decode };
}

function readMasks(file: Buffer, headerSize: number, compression: number, bits: number): number[] {
  if (compression < BIT_FIELDS)
    return bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  const maskAt = (index: number): number => file.readUInt32LE(MASKS + index * 4);
  const mayHaveAlpha = compression === ALPHA_BIT_FIELDS || headerSize >= V3_HEADER;
  return (mayHaveAlpha && maskAt(3) !== 0 ? [0, 1, 2, 3] : [0, 1, 2]).map(maskAt);
}

/** It fills the room between the header and the pixels. */
function readPalette(file: Buffer, headerSize: number, bits: number): number[] {
  const [start, step] = [FILE_HEADER + headerSize, headerSize === CORE_HEADER ? 3 : 4];
  const length = Math.min(2 ** bits, Math.floor((file.readUInt32LE(PIXELS) - start) / step));
  return Array.from({ length }, (_, index) => file.readUIntLE(start + index * step, 3));
}

function readProfile(file: Buffer): Uint8Array | null {
  if (file.toString('latin1', COLOR_SPACE, COLOR_SPACE + 4) !== 'DEBM') return null;
  const start = FILE_HEADER + file.readUInt32LE(PROFILE);
  const end = start + file.readUInt32LE(PROFILE + 4);
  requireLength(file, end);
  return file.subarray(start, end);
}

/** Takes 8-bit samples. */
export function encodeBmp(raster: Raster): Uint8Array {
  const { width, height, channels } = raster;
  const picks = channels < 3 ? [0, 0, 0] : [2, 1, 0];
  if (hasAlpha(raster)) picks.push(channels - 1);
  const pixels = bytesOf(pickChannels(raster.bytes, channels, picks));
  const start = FILE_HEADER + (hasAlpha(raster) ? V4_HEADER : INFO_HEADER);
  const rowBytes = rowBytesOf(width, picks.length * 8);
  const file = Buffer.alloc(start + rowBytes * height);
  file.write('BM');
  file.writeUInt32LE(file.length, 2);
  [start, start - FILE_HEADER, width, height].forEach((value, index) =>
    file.writeUInt32LE(value, 10 + index * 4),
  );
  file.writeUInt16LE(1, 26);
  file.writeUInt16LE(picks.length * 8, 28);
  file.writeUInt32LE(rowBytes * height, 34);
  if (hasAlpha(raster)) {
    file.writeUInt32LE(BIT_FIELDS, 30);
    [0xff0000, 0xff00, 0xff, 0xff000000].forEach((mask, index) =>
      file.writeUInt32LE(mask, MASKS + index * 4),
    );
    file.write('BGRs', COLOR_SPACE);
  }
  const filled = width * picks.length;
  for (let y = 0; y < height; y++)
    file.set(pixels.subarray(y * filled, (y + 1) * filled), start + (height - 1 - y) * rowBytes);
  return file;
}
