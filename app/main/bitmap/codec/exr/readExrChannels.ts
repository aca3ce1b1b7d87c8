import { getHalfToFloatLut } from 'hdrify/dist/exr/halfFloat.js';
import { requireLength, unsupported } from '../RasterFile';
import { type ExrChannel, type ExrPart, FLOAT, HALF } from './readExrParts';
import { type Block, sampleBytesOf, unpackBlock } from './unpackBlock';

/** The given channels of a part, interleaved. A gap in the list stays 0. */
export function readExrChannels(
  file: Buffer,
  part: ExrPart,
  wanted: readonly (ExrChannel | undefined)[],
): Float32Array {
  if (part.isDeep) throw unsupported('deep OpenEXR images');
  const blocks = part.blocks.map((offset) => locateBlock(file, part, offset));
  const stride = wanted.length;
  const floats = new Float32Array(part.width * part.height * stride);
  const halves = getHalfToFloatLut();
  for (const block of blocks) {
    const bytes = unpackBlock(part, block);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (let y = block.top; y < block.top + block.rows; y++) {
      for (const channel of part.channels) {
        const { pixelType, xSampling, ySampling } = channel;
        if (y % ySampling !== 0) continue;
        const size = sampleBytesOf(channel);
        const slot = wanted.indexOf(channel);
        // A subsampled channel's values are repeated over the pixels that they stand for.
        for (let row = y; slot >= 0 && row < y + ySampling; row++) {
          let to = (row * part.width + block.left) * stride + slot;
          for (let x = 0; x < block.columns; x++, to += stride) {
            const from = at + Math.floor(x / xSampling) * size;
            if (pixelType === HALF) floats[to] = halves[view.getUint16(from, true)] ?? 0;
            else
              floats[to] =
                pixelType === FLOAT ? view.getFloat32(from, true) : view.getUint32(from, true);
          }
        }
        at += (block.columns / xSampling) * size;
      }
    }
  }
  return floats;
}

function locateBlock(file: Buffer, part: ExrPart, offset: number): Block {
  const start = offset + (part.isTiled ? 20 : 8);
  requireLength(file, start);
  const end = start + file.readUInt32LE(start - 4);
  requireLength(file, end);
  const left = part.isTiled ? file.readInt32LE(offset) * part.blockWidth : 0;
  const top = part.isTiled
    ? file.readInt32LE(offset + 4) * part.blockHeight
    : file.readInt32LE(offset) - part.y;
  const columns = Math.min(part.blockWidth, part.width - left);
  const rows = Math.min(part.blockHeight, part.height - top);
  if (left < 0 || top < 0 || columns < 1 || rows < 1)
    throw new Error('a block lies outside the image');
  return { left, top, columns, rows, packed: file.subarray(start, end) };
}
