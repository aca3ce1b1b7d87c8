import { requireLength } from './RasterFile';

export interface BmpLayout {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  readonly isTopDown: boolean;
  readonly isRunLength: boolean;
  /** Where the pixels start in the file. */
  readonly start: number;
  /** The colours of pixels of up to 8 bits, each as 0xRRGGBB. */
  readonly palette: readonly number[];
  /** The bits of red, green, blue and perhaps alpha in a pixel or a palette's colour. */
  readonly masks: readonly number[];
}

type Put = (x: number, row: number, pixel: number) => void;

const [END_OF_ROW, END_OF_IMAGE, JUMP] = [0, 1, 2];

export const rowBytesOf = (width: number, bits: number): number =>
  Math.ceil((width * bits) / 32) * 4;

/** A byte for each mask, rows from the top. Pixels that a run-length file skips are black. */
export function readBmpPixels(file: Buffer, layout: BmpLayout): Uint8Array {
  const { width, height, bits, isTopDown, palette, masks } = layout;
  const bytes = new Uint8Array(width * height * masks.length);
  const fields = masks.map((mask) => {
    const shift = 31 - Math.clz32(mask & -mask);
    return { mask, shift, scale: mask === 0 ? 0 : 255 / (mask >>> shift) };
  });
  const put: Put = (x, row, pixel) => {
    // Some programs pack a row's padding along with it.
    if (x >= width || row >= height) return;
    const color = bits <= 8 ? (palette[pixel] ?? 0) : pixel;
    let to = ((isTopDown ? row : height - 1 - row) * width + x) * fields.length;
    for (const { mask, shift, scale } of fields)
      bytes[to++] = ((color & mask) >>> shift) * scale + 0.5;
  };
  (layout.isRunLength ? readRuns : readRows)(file, layout, put);
  return bytes;
}

function pixelAt(file: Buffer, start: number, index: number, bits: number): number {
  const at = start + Math.floor((index * bits) / 8);
  if (bits > 8) return file.readUIntLE(at, bits / 8);
  return (file.readUInt8(at) >> (8 - bits - ((index * bits) % 8))) & (2 ** bits - 1);
}

function readRows(file: Buffer, { width, height, bits, start }: BmpLayout, put: Put): void {
  const rowBytes = rowBytesOf(width, bits);
  requireLength(file, start + rowBytes * height);
  for (let row = 0; row < height; row++)
    for (let x = 0; x < width; x++) put(x, row, pixelAt(file, start + row * rowBytes, x, bits));
}

function readRuns(file: Buffer, { height, bits, start }: BmpLayout, put: Put): void {
  for (let at = start, x = 0, row = 0; row < height;) {
    const [count, code] = [file.readUInt8(at++), file.readUInt8(at++)];
    if (count > 0) {
      for (let index = 0; index < count; index++)
        put(x++, row, pixelAt(file, at - 1, index % (8 / bits), bits));
    } else if (code === END_OF_IMAGE) return;
    else if (code === END_OF_ROW) [x, row] = [0, row + 1];
    else if (code === JUMP) [x, row] = [x + file.readUInt8(at++), row + file.readUInt8(at++)];
    else {
      for (let index = 0; index < code; index++) put(x++, row, pixelAt(file, at, index, bits));
      at += Math.ceil((code * bits) / 16) * 2;
    }
  }
}
