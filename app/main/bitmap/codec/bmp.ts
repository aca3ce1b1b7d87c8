import { decode as decodeBmp } from 'bmpimagejs';
import { checkPixelLimit } from '../pixelLimit';
import { bytesOf, hasAlpha, type Raster } from '../Raster';
import { fromRgba, pickChannels } from './convertRaster';
import { type RasterFile, requireLength, unsupported } from './RasterFile';

const FILE_HEADER = 14;
const [CORE_HEADER, INFO_HEADER, V3_HEADER, V4_HEADER, V5_HEADER] = [12, 40, 56, 108, 124];
const [PLAIN, RLE8, RLE4, BIT_FIELDS] = [0, 1, 2, 3];
/** Offsets in the file. */
const [MASKS, ALPHA_MASK, COLOR_SPACE, PROFILE] = [54, 66, 70, 126];

const rowBytesOf = (width: number, bits: number): number => Math.ceil((width * bits) / 32) * 4;

export function openBmp(file: Buffer): RasterFile {
  const headerSize = file.readUInt32LE(FILE_HEADER);
  const isCore = headerSize === CORE_HEADER;
  const width = isCore ? file.readUInt16LE(18) : file.readInt32LE(18);
  const height = isCore ? file.readUInt16LE(20) : Math.abs(file.readInt32LE(22));
  checkPixelLimit(width, height);
  const bits = file.readUInt16LE(isCore ? 24 : 28);
  const compression = headerSize < INFO_HEADER ? PLAIN : file.readUInt32LE(30);
  if (compression > BIT_FIELDS) throw unsupported(`BMP files of compression ${compression}`);
  const decode = (): Raster => {
    const isPacked = compression === RLE8 || compression === RLE4;
    const pixelBytes = isPacked ? file.readUInt32LE(34) : rowBytesOf(width, bits) * height;
    requireLength(file, file.readUInt32LE(10) + pixelBytes);
    const data = decodeBmp(new Uint8Array(file).buffer).pixels;
    const keepsAlpha =
      compression === BIT_FIELDS && headerSize >= V3_HEADER && file.readUInt32LE(ALPHA_MASK) !== 0;
    return {
      ...fromRgba(
        { width, height, data: new Uint8Array(data.buffer) },
        { isGrey: false, keepsAlpha },
      ),
      bitsPerChannel: bits === 16 ? 5 : 8,
      iccProfile: headerSize >= V5_HEADER ? readProfile(file) : null,
    };
  };
  return { layers: [], decode };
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
