import { deflateSync } from 'node:zlib';
import type { ExrPass } from '../codecJobs';
import { bytesOf, hasAlpha, type Raster, samplesOf } from '../../pixels/Raster';
import { FLOAT, MULTI_PART, PASS_ORDER } from './readExrParts';

const [ZIP, ZIP_LINES] = [3, 16];
const SIGNATURE_AND_VERSION = [0x76, 0x2f, 0x31, 0x01, 2];
const [LONG_NAMES, SHORT_NAME_BYTES] = [0x04, 31];

const ints = (...values: number[]): Buffer => Buffer.from(Int32Array.from(values).buffer);
const floats = (...values: number[]): Uint8Array => bytesOf(Float32Array.from(values));
const text = (value: string): Buffer => Buffer.from(`${value}\0`);

/** Passes that share a rectangle. Their names are the prefixes of their channels. */
export interface PartToWrite extends Pick<ExrPass, 'name' | 'x' | 'y' | 'width' | 'height'> {
  readonly passes: readonly (Raster & Pick<ExrPass, 'name'>)[];
}

interface Channel {
  readonly name: Buffer;
  readonly raster: Raster;
  readonly offset: number;
}

type Attribute = readonly [name: string, type: string, value: Uint8Array];

/** Takes linear floats, and writes them at full precision. */
export function encodeExr(raster: Raster): Uint8Array {
  return encodeExrParts([{ ...raster, name: '', x: 0, y: 0, passes: [{ ...raster, name: '' }] }]);
}

/** The first part gives the size of the image. */
export function encodeExrParts(parts: readonly PartToWrite[]): Uint8Array {
  const isMultiPart = parts.length > 1;
  const shared = describeImage(parts);
  const headers = parts.flatMap((part) => [
    ...[...shared, ...describePart(part, isMultiPart)].flatMap(([name, type, value]) => [
      text(name),
      text(type),
      ints(value.length),
      value,
    ]),
    text(''),
  ]);
  const isLong = parts.flatMap(listChannels).some(({ name }) => name.length > SHORT_NAME_BYTES);
  const flags = (isMultiPart ? MULTI_PART : 0) | (isLong ? LONG_NAMES : 0);
  const header = Buffer.concat([
    Buffer.of(...SIGNATURE_AND_VERSION, flags, 0, 0),
    ...headers,
    ...(isMultiPart ? [text('')] : []),
  ]);
  const blocks = parts.flatMap((part, index) => {
    const channels = listChannels(part);
    return Array.from({ length: countBlocks(part) }, (_, block) => {
      const top = block * ZIP_LINES;
      const packed = zip(
        readLines(channels, part.width, top, Math.min(ZIP_LINES, part.height - top)),
      );
      return [ints(...(isMultiPart ? [index] : []), part.y + top, packed.length), packed] as const;
    });
  });
  const offsets = Buffer.alloc(blocks.length * 8);
  let at = header.length + offsets.length;
  for (const [index, [head, packed]] of blocks.entries()) {
    offsets.writeBigUInt64LE(BigInt(at), index * 8);
    at += head.length + packed.length;
  }
  return Buffer.concat([header, offsets, ...blocks.flat()]);
}

const countBlocks = ({ height }: PartToWrite): number => Math.ceil(height / ZIP_LINES);

const boxOf = ({ x, y, width, height }: PartToWrite): Buffer =>
  ints(x, y, x + width - 1, y + height - 1);

/** What every part must agree on. */
function describeImage(parts: readonly PartToWrite[]): Attribute[] {
  const points = parts
    .flatMap(({ passes }) => passes)
    .find((pass) => pass.chromaticities)?.chromaticities;
  const attributes: Attribute[] = [
    ['compression', 'compression', Uint8Array.of(ZIP)],
    ['lineOrder', 'lineOrder', Uint8Array.of(0)],
    ['pixelAspectRatio', 'float', floats(1)],
    ['screenWindowCenter', 'v2f', floats(0, 0)],
    ['screenWindowWidth', 'float', floats(1)],
  ];
  if (parts[0]) attributes.push(['displayWindow', 'box2i', boxOf(parts[0])]);
  if (points) attributes.push(['chromaticities', 'chromaticities', floats(...points)]);
  return attributes;
}

function describePart(part: PartToWrite, isMultiPart: boolean): Attribute[] {
  const list = listChannels(part).flatMap(({ name }) => [name, text(''), ints(FLOAT, 0, 1, 1)]);
  const attributes: Attribute[] = [
    ['channels', 'chlist', Buffer.concat([...list, text('')])],
    ['dataWindow', 'box2i', boxOf(part)],
  ];
  if (part.passes.length > 1)
    attributes.push([
      PASS_ORDER,
      'string',
      Buffer.from(part.passes.map(({ name }) => name).join('\n')),
    ]);
  if (isMultiPart)
    attributes.push(
      ['name', 'string', Buffer.from(part.name)],
      ['type', 'string', Buffer.from('scanlineimage')],
      ['chunkCount', 'int', ints(countBlocks(part))],
    );
  return attributes;
}

/** Sorted by name, as the format demands. */
function listChannels({ passes }: PartToWrite): Channel[] {
  const channels = passes.flatMap((raster) =>
    [...(raster.channels < 3 ? ['Y'] : ['R', 'G', 'B']), ...(hasAlpha(raster) ? ['A'] : [])].map(
      (letter, offset) => ({
        name: Buffer.from(raster.name ? `${raster.name}.${letter}` : letter),
        raster,
        offset,
      }),
    ),
  );
  return channels.sort((one, other) => one.name.compare(other.name));
}

function readLines(
  list: readonly Channel[],
  width: number,
  top: number,
  count: number,
): Uint8Array {
  const lines = new Float32Array(count * width * list.length);
  for (let y = top, to = 0; y < top + count; y++) {
    for (const { raster, offset } of list) {
      const { channels } = raster;
      const samples = samplesOf(raster);
      const alpha = hasAlpha(raster) && !raster.isPremultiplied ? channels - 1 : -1;
      for (let x = 0, from = y * width * channels; x < width; x++, from += channels)
        lines[to++] =
          (samples[from + offset] ?? 0) * (offset < alpha ? (samples[from + alpha] ?? 1) : 1);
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
