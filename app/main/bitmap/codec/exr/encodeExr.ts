import { deflateSync } from 'node:zlib';
import { bytesOf, hasAlpha, type Raster, samplesOf } from '../../Raster';
import { FLOAT } from './readExrParts';

const [ZIP, ZIP_LINES] = [3, 16];
const SIGNATURE_AND_VERSION = Buffer.from([0x76, 0x2f, 0x31, 0x01, 2, 0, 0, 0]);

const ints = (...values: number[]): Buffer => Buffer.from(Int32Array.from(values).buffer);
const floats = (...values: number[]): Uint8Array => bytesOf(Float32Array.from(values));
const text = (value: string): Buffer => Buffer.from(`${value}\0`);

/** Takes linear floats, and writes them at full precision. */
export function encodeExr(raster: Raster): Uint8Array {
  const { width, height, channels } = raster;
  // Channels are stored by name, which is the reverse of a pixel's order.
  const names = [...(hasAlpha(raster) ? ['A'] : []), ...(channels < 3 ? ['Y'] : ['B', 'G', 'R'])];
  const list = names.flatMap((name) => [text(name), ints(FLOAT, 0, 1, 1)]);
  const box = ints(0, 0, width - 1, height - 1);
  const attributes: [string, string, Uint8Array][] = [
    ['channels', 'chlist', Buffer.concat([...list, text('')])],
    ['compression', 'compression', Uint8Array.of(ZIP)],
    ['dataWindow', 'box2i', box],
    ['displayWindow', 'box2i', box],
    ['lineOrder', 'lineOrder', Uint8Array.of(0)],
    ['pixelAspectRatio', 'float', floats(1)],
    ['screenWindowCenter', 'v2f', floats(0, 0)],
    ['screenWindowWidth', 'float', floats(1)],
  ];
  const header = Buffer.concat([
    SIGNATURE_AND_VERSION,
    ...attributes.flatMap(([name, type, value]) => [
      text(name),
      text(type),
      ints(value.length),
      value,
    ]),
    text(''),
  ]);
  const offsets = Buffer.alloc(Math.ceil(height / ZIP_LINES) * 8);
  const blocks: Uint8Array[] = [];
  for (let top = 0, at = header.length + offsets.length; top < height; top += ZIP_LINES) {
    const block = zip(readLines(raster, top, Math.min(ZIP_LINES, height - top)));
    offsets.writeBigUInt64LE(BigInt(at), (top / ZIP_LINES) * 8);
    blocks.push(ints(top, block.length), block);
    at += 8 + block.length;
  }
  return Buffer.concat([header, offsets, ...blocks]);
}

function readLines(raster: Raster, top: number, count: number): Uint8Array {
  const { width, channels } = raster;
  const samples = samplesOf(raster);
  const lines = new Float32Array(count * width * channels);
  const alpha = hasAlpha(raster) && !raster.isPremultiplied ? channels - 1 : -1;
  for (let y = top, to = 0; y < top + count; y++) {
    for (let channel = channels - 1; channel >= 0; channel--) {
      for (let x = 0, from = y * width * channels; x < width; x++, from += channels)
        lines[to++] =
          (samples[from + channel] ?? 0) * (channel < alpha ? (samples[from + alpha] ?? 1) : 1);
    }
  }
  return bytesOf(lines);
}

/** Even bytes, then odd bytes, as differences, deflated. */
function zip(bytes: Uint8Array): Uint8Array {
  const half = bytes.length / 2;
  const differences = new Uint8Array(bytes.length);
  for (let at = 0, last = 128; at < bytes.length; at++) {
    const byte = bytes[at < half ? at * 2 : (at - half) * 2 + 1] ?? 0;
    differences[at] = byte - last + 128;
    last = byte;
  }
  const packed = deflateSync(differences, { level: 4 });
  return packed.length < bytes.length ? packed : bytes;
}
