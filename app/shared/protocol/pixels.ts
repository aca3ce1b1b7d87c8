/** 8-bit RGBA with straight alpha, rows from the top. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array;
}

const HEADER_BYTES = 8;

/** The body of an image fetched by id is this, then the rows. */
export function pixelsHeader({ width, height }: Pixels): Uint8Array {
  return new Uint8Array(Uint32Array.of(width, height).buffer);
}

export function packPixels(pixels: Pixels): Uint8Array<ArrayBuffer> {
  const { rgba } = pixels;
  const bytes = new Uint8Array(HEADER_BYTES + rgba.length);
  bytes.set(pixelsHeader(pixels));
  bytes.set(rgba, HEADER_BYTES);
  return bytes;
}

export function unpackPixels(buffer: ArrayBuffer): Pixels {
  const [width = 0, height = 0] = new Uint32Array(buffer, 0, 2);
  return { width, height, rgba: new Uint8Array(buffer, HEADER_BYTES) };
}
