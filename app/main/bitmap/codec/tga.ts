import { decodeTga } from '@lunapaint/tga-codec';
import { checkPixelLimit } from '../pixels/pixelLimit';
import { hasAlpha, type Raster } from '../pixels/Raster';
import { fromRgba, isOpaque, pickChannels } from './convertRaster';
import { type RasterFile, requireLength } from './RasterFile';

const HEADER_BYTES = 18;
const [MAPPED, TRUE_COLOR, GREY, RUN_LENGTH] = [1, 2, 3, 8];
const TOP_DOWN = 0x20;

export function openTga(file: Buffer): RasterFile {
  const [width, height] = [file.readUInt16LE(12), file.readUInt16LE(14)];
  checkPixelLimit(width, height);
  const kind = file.readUInt8(2) & ~RUN_LENGTH;
  const colorBits = file.readUInt8(kind === MAPPED ? 7 : 16);
  const decode = async (): Promise<Raster> => {
    requireLength(file, findEndOfPixels(file, width * height));
    const { image } = await decodeTga(file, { detectAmbiguousAlphaChannel: true });
    const keepsAlpha = colorBits === (kind === GREY ? 16 : 32) || !isOpaque(image.data);
    const raster = fromRgba(image, { isGrey: kind === GREY, keepsAlpha });
    return kind === TRUE_COLOR && colorBits <= 16 ? { ...raster, bitsPerChannel: 5 } : raster;
  };
  return { layers: [], decode };
}

/** The library would fill what is missing with black. */
function findEndOfPixels(file: Buffer, pixels: number): number {
  const bytesAt = (offset: number): number => Math.ceil(file.readUInt8(offset) / 8);
  const mapBytes = file.readUInt8(1) * file.readUInt16LE(5) * bytesAt(7);
  const pixelBytes = bytesAt(16);
  let at = HEADER_BYTES + file.readUInt8(0) + mapBytes;
  if (!(file.readUInt8(2) & RUN_LENGTH)) return at + pixels * pixelBytes;
  for (let left = pixels; left > 0;) {
    const packet = file[at];
    if (packet === undefined) return at + 1;
    const count = (packet & 0x7f) + 1;
    at += 1 + (packet & 0x80 ? 1 : count) * pixelBytes;
    left -= count;
  }
  return at;
}

/** Takes 8-bit samples. */
export function encodeTga(raster: Raster): Uint8Array {
  const isGrey = raster.channels === 1;
  // Few programs read grey with alpha, so that is written as colour.
  const picks = [[0], [0, 0, 0, 1], [2, 1, 0], [2, 1, 0, 3]][raster.channels - 1] ?? [];
  const header = Buffer.alloc(HEADER_BYTES);
  header[2] = isGrey ? GREY : TRUE_COLOR;
  header.writeUInt16LE(raster.width, 12);
  header.writeUInt16LE(raster.height, 14);
  header[16] = picks.length * 8;
  header[17] = TOP_DOWN | (hasAlpha(raster) ? 8 : 0);
  return Buffer.concat([header, pickChannels(raster.bytes, raster.channels, picks) as Uint8Array]);
}
