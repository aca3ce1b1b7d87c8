import { checkPixelLimit } from '../pixels/pixelLimit';
import { bytesOf, type Raster } from '../pixels/Raster';
import { type RasterFile, requireLength, unsupported } from './RasterFile';
import { RGBE_STEPS, toRgbe } from './rgbe';

const MAX_HEADER_BYTES = 65536;
const RESOLUTION = /\n([-+])([XY]) +(\d+) +([-+])[XY] +(\d+) *\r?\n/;

export function openHdr(file: Buffer): RasterFile {
  const text = file.toString('latin1', 0, MAX_HEADER_BYTES);
  const match = RESOLUTION.exec(text);
  if (!match) throw new Error('its header gives no size');
  if (text.slice(0, match.index).includes('32-bit_rle_xyze'))
    throw unsupported('Radiance files in XYZ');
  const [line, outerSign, outerAxis, outer, innerSign, inner] = match;
  const [lines, length] = [Number(outer), Number(inner)];
  const isByRows = outerAxis === 'Y';
  const [width, height] = isByRows ? [length, lines] : [lines, length];
  if (width < 1 || height < 1) throw new Error('it has no pixels');
  checkPixelLimit(width, height);
  // Radiance's Y points up.
  const [xSign, ySign] = isByRows ? [innerSign, outerSign] : [outerSign, innerSign];
  const [xStep, yStep] = [xSign === '+' ? 1 : -1, ySign === '-' ? width : -width];
  const first = (xStep < 0 ? width - 1 : 0) + (yStep < 0 ? width * (height - 1) : 0);
  const [lineStep, pixelStep] = isByRows ? [yStep, xStep] : [xStep, yStep];

  const decode = (): Raster => {
    const floats = new Float32Array(width * height * 3);
    const rgbe = new Uint8Array(length * 4);
    for (let index = 0, at = match.index + line.length; index < lines; index++) {
      const isPacked = file[at] === 2 && file[at + 1] === 2 && file.readUInt16BE(at + 2) === length;
      at = isPacked ? readPackedLine(file, at + 4, rgbe) : readFlatLine(file, at, rgbe);
      let to = (first + index * lineStep) * 3;
      for (let from = 0; from < rgbe.length; from += 4, to += pixelStep * 3) {
        const step = RGBE_STEPS[rgbe[from + 3] ?? 0] ?? 0;
        for (let channel = 0; channel < 3; channel++)
          floats[to + channel] = (rgbe[from + channel] ?? 0) * step;
      }
    }
    return {
      width,
      height,
      channels: 3,
      sampleType: 'float32',
      bitsPerChannel: 32,
      isLinear: true,
      iccProfile: null,
      bytes: bytesOf(floats),
    };
  };
  return { layers: [], decode };
}

/** Each of the four components is run-length coded by itself. Returns where the line ends. */
function readPackedLine(file: Buffer, start: number, rgbe: Uint8Array): number {
  let at = start;
  for (let component = 0; component < 4; component++) {
    for (let to = component; to < rgbe.length;) {
      const code = file[at++] ?? 1;
      const isRun = code > 128;
      const count = isRun ? code - 128 : code;
      const end = at + (isRun ? 1 : count);
      requireLength(file, end);
      if (count === 0 || to + (count - 1) * 4 >= rgbe.length)
        throw new Error('a run does not fit its line');
      for (let done = 0; done < count; done++, to += 4)
        rgbe[to] = file[isRun ? at : at + done] ?? 0;
      at = end;
    }
  }
  return at;
}

/** Whole pixels, where the mantissas 1, 1, 1 repeat the pixel before. */
function readFlatLine(file: Buffer, start: number, rgbe: Uint8Array): number {
  let at = start;
  for (let to = 0, weight = 1; to < rgbe.length; at += 4) {
    requireLength(file, at + 4);
    if (to > 0 && file.readUIntBE(at, 3) === 0x010101) {
      const end = Math.min(to + file.readUInt8(at + 3) * weight * 4, rgbe.length);
      for (; to < end; to += 4) rgbe.copyWithin(to, to - 4, to);
      weight *= 256;
    } else {
      for (let component = 0; component < 4; component++) rgbe[to++] = file[at + component] ?? 0;
      weight = 1;
    }
  }
  return at;
}

/** Takes linear floats. */
export function encodeHdr(raster: Raster): Uint8Array {
  const header = `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${raster.height} +X ${raster.width}\n`;
  return Buffer.concat([Buffer.from(header), toRgbe(raster)]);
}
