import { expect, test } from 'vitest';
import { runJob } from './runJob';

const ints = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/** `extra` follows the 40 bytes of the plain header: masks, the rest of a longer header, or a palette. */
function makeBmp({ width, height = 1, bits, compression = 0, header = 40, extra = [], pixels }) {
  const colors = bits <= 8 ? extra.length : 0;
  return Buffer.concat([
    Buffer.from('BM'),
    ints(0, 0, 54 + extra.length * 4, header, width, height, 1 + (bits << 16), compression),
    ints(0, 0, 0, colors, 0, ...extra),
    Buffer.from(pixels),
  ]);
}

const GREYS = [0x000000, 0x0a0a0a, 0x141414];
const greys = (...values) => values.flatMap((value) => [value, value, value]);

test.each([
  [
    '16 bits to full white',
    { width: 2, bits: 16, pixels: [255, 127, 0, 124] },
    [255, 255, 255, 255, 0, 0],
  ],
  [
    '5, 6 and 5 bits',
    { width: 2, bits: 16, compression: 3, extra: [0xf800, 0x7e0, 0x1f], pixels: [0xe0, 7, 16, 0] },
    [0, 255, 0, 0, 0, 132],
  ],
  [
    'a mask for alpha after the header',
    {
      width: 1,
      bits: 32,
      compression: 6,
      extra: [0xff, 0xff00, 0xff0000, 0xff000000],
      pixels: [1, 2, 3, 200],
    },
    [1, 2, 3, 200],
  ],
  ['2 bits', { width: 3, bits: 2, extra: GREYS, pixels: [0b10010000, 0, 0, 0] }, greys(20, 10, 0)],
  [
    'runs that cover the padding, and end the last row',
    {
      width: 1,
      height: 2,
      bits: 8,
      compression: 1,
      extra: GREYS,
      pixels: [4, 1, 0, 0, 4, 2, 0, 0, 0, 1],
    },
    greys(20, 10),
  ],
  [
    'runs, jumps and literals of 4 bits',
    {
      width: 7,
      bits: 4,
      compression: 2,
      extra: GREYS,
      pixels: [3, 0x12, 0, 2, 1, 0, 0, 3, 0x22, 0x10, 0, 1],
    },
    greys(10, 20, 10, 0, 20, 20, 10),
  ],
])('BMP reads %s', async (_, file, values) => {
  expect([...(await runJob('decode', { bytes: makeBmp(file) })).bytes]).toEqual(values);
});

test('a profile after 32-bit pixels is no part of them', async () => {
  const extra = Array(21).fill(0);
  extra[4] = Buffer.from('DEBM').readUInt32LE();
  [extra[18], extra[19]] = [128, 4];
  const pixels = [3, 2, 1, 0, 9, 9, 9, 9];
  const bytes = makeBmp({ width: 1, bits: 32, header: 124, extra, pixels });
  const raster = await runJob('decode', { bytes });
  expect([...raster.bytes, ...raster.iccProfile]).toEqual([1, 2, 3, 9, 9, 9, 9]);
});

test('runs that are cut short are refused', async () => {
  const bytes = makeBmp({
    width: 1,
    height: 2,
    bits: 8,
    compression: 1,
    extra: GREYS,
    pixels: [1, 1, 0, 0],
  });
  await expect(runJob('decode', { bytes })).rejects.toThrow('cut short');
});
