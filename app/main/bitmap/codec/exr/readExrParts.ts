import { isForeign } from '../../color/chromaticities';
import { checkPixelLimit } from '../../pixels/pixelLimit';
import type { Chromaticities } from '../../pixels/Raster';
import { requireLength, unsupported } from '../RasterFile';

/** Pixel types. The third, 0, is a 32-bit integer. */
export const [HALF, FLOAT] = [1, 2];

export interface ExrChannel {
  readonly name: string;
  readonly pixelType: number;
  readonly pLinear: number;
  readonly reserved: number;
  readonly xSampling: number;
  readonly ySampling: number;
}

export interface ExrPart {
  readonly name: string;
  readonly channels: ExrChannel[];
  readonly compression: number;
  /** Unless they are Rec. 709's. */
  readonly chromaticities: Chromaticities | undefined;
  readonly passOrder: readonly string[];
  readonly isDeep: boolean;
  /** The data window. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly isTiled: boolean;
  readonly blockWidth: number;
  readonly blockHeight: number;
  /** Where the blocks of the full-size level start, after any part number. */
  readonly blocks: number[];
}

/** By compression: none, RLE, ZIPS, ZIP, PIZ, PXR24, B44, B44A, DWAA, DWAB. */
const LINES_A_BLOCK = [1, 1, 1, 16, 32, 16, 32, 32, 32, 256];
export const MULTI_PART = 0x10;
/** Plinth's own attribute, since channels are sorted by name: their prefixes, one a line. */
export const PASS_ORDER = 'plinth:passOrder';

type Attributes = ReadonlyMap<string, Buffer>;

export function readExrParts(file: Buffer): ExrPart[] {
  const isMultiPart = (file.readUInt8(5) & MULTI_PART) !== 0;
  const headers: Attributes[] = [];
  let at = 8;
  do {
    const header = new Map<string, Buffer>();
    while (file.readUInt8(at) !== 0) {
      const nameEnd = endOfText(file, at);
      const start = endOfText(file, nameEnd + 1) + 5;
      const end = start + file.readUInt32LE(start - 4);
      requireLength(file, end);
      header.set(file.toString('utf8', at, nameEnd), file.subarray(start, end));
      at = end;
    }
    headers.push(header);
    at++;
  } while (isMultiPart && file.readUInt8(at) !== 0);
  if (isMultiPart) at++;
  checkOffsets(file, at);

  return headers.map((header) => {
    const part = describePart(header);
    const count =
      Math.ceil(part.width / part.blockWidth) * Math.ceil(part.height / part.blockHeight);
    requireLength(file, at + count * 8);
    const blocks = Array.from({ length: count }, (_, index) => {
      const offset = Number(file.readBigUInt64LE(at + index * 8));
      return offset + (isMultiPart ? 4 : 0);
    });
    at += (header.get('chunkCount')?.readUInt32LE() ?? count) * 8;
    return { ...part, blocks };
  });
}

/** Of every part and level. The tables end where the first block starts. */
function checkOffsets(file: Buffer, start: number): void {
  for (let at = start, end = Infinity; at < end; at += 8) {
    const offset = Number(file.readBigUInt64LE(at));
    if (offset === 0) throw new Error('some of its rows were never written');
    requireLength(file, offset);
    end = Math.min(end, offset);
  }
}

function describePart(header: Attributes): Omit<ExrPart, 'blocks'> {
  const need = (name: string): Buffer => {
    const value = header.get(name);
    if (!value) throw new Error(`its header has no ${name}`);
    return value;
  };
  const box = need('dataWindow');
  const [x, y] = [box.readInt32LE(0), box.readInt32LE(4)];
  const [width, height] = [box.readInt32LE(8) - x + 1, box.readInt32LE(12) - y + 1];
  if (width < 1 || height < 1) throw new Error('its data window is empty');
  checkPixelLimit(width, height);
  const compression = need('compression').readUInt8();
  const lines = LINES_A_BLOCK[compression];
  if (!lines)
    throw unsupported(`OpenEXR files of compression ${compression}, which is newer than DWAB`);
  const type = header.get('type')?.toString() ?? '';
  const tiles = type.includes('scanline') ? undefined : header.get('tiles');
  return {
    name: header.get('name')?.toString() ?? '',
    channels: readChannels(need('channels')),
    compression,
    chromaticities: readChromaticities(header.get('chromaticities')),
    passOrder: header.get(PASS_ORDER)?.toString().split('\n') ?? [],
    isDeep: type.startsWith('deep'),
    x,
    y,
    width,
    height,
    isTiled: tiles !== undefined,
    blockWidth: tiles?.readUInt32LE(0) ?? width,
    blockHeight: tiles?.readUInt32LE(4) ?? lines,
  };
}

function readChromaticities(value: Buffer | undefined): Chromaticities | undefined {
  if (value?.length !== 32) return undefined;
  const points = Array.from({ length: 8 }, (_, at) => value.readFloatLE(at * 4));
  return isForeign(points) ? points : undefined;
}

function readChannels(list: Buffer): ExrChannel[] {
  const channels: ExrChannel[] = [];
  for (let at = 0; list.readUInt8(at) !== 0;) {
    const fields = endOfText(list, at) + 1;
    channels.push({
      name: list.toString('utf8', at, fields - 1),
      pixelType: list.readInt32LE(fields),
      pLinear: list.readUInt8(fields + 4),
      reserved: 0,
      xSampling: list.readInt32LE(fields + 8),
      ySampling: list.readInt32LE(fields + 12),
    });
    at = fields + 16;
  }
  return channels;
}

function endOfText(bytes: Buffer, start: number): number {
  const end = bytes.indexOf(0, start);
  if (end < 0) throw new Error('it ends within its header');
  return end;
}
