import { expect, test } from 'vitest';
import { samplesOf } from '../../pixels/Raster';
import { runJob } from '../runJob';

const [BITMAP, GREY, INDEXED, MULTICHANNEL, DUOTONE, LAB] = [0, 1, 2, 7, 8, 9];
const words = (...values) => values.flatMap((value) => [value >> 8, value & 255]);
const PALETTE = Array.from({ length: 768 }, (_, at) => (at % 256) * 10 + (at >> 8));

/** One row without layers. Each plane is one literal run. */
function makeFile({ mode, bits = 8, width = 1, planes, modeData = [] }, isLarge) {
  const long = (value) => words(0, value);
  return Buffer.from([
    ...Buffer.from('8BPS'),
    ...words(isLarge ? 2 : 1, 0, 0, 0, planes.length, 0, 1, 0, width, bits, mode),
    ...long(modeData.length),
    ...modeData,
    ...Array(isLarge ? 12 : 8).fill(0),
    ...words(1),
    ...planes.flatMap(({ length }) => (isLarge ? long : words)(length + 1)),
    ...planes.flatMap((plane) => [plane.length - 1, ...plane]),
  ]);
}

const decode = (file, isLarge = false) => runJob('decode', { bytes: makeFile(file, isLarge) });

// Lab 50, 0, 0 is the sRGB grey 119, and 54.29, 80.8, 69.9 is sRGB's red.
test.each([
  ['1 bit', { mode: BITMAP, bits: 1, width: 3, planes: [[0xa0]] }, [0, 255, 0]],
  ['indexed', { mode: INDEXED, modeData: PALETTE, planes: [[2]] }, [20, 21, 22]],
  ['16 bits', { mode: GREY, bits: 16, planes: [words(40000)] }, [40000]],
  ['32 bits', { mode: GREY, bits: 32, planes: [words(0x4020, 0)] }, [2.5]],
  ['duotone', { mode: DUOTONE, modeData: Array(524).fill(1), planes: [[77]] }, [77]],
  ['alpha over white', { mode: GREY, planes: [[214], [51]] }, [50, 51]],
  ['alpha over nothing', { mode: GREY, planes: [[50], [51]] }, [50, 51]],
  ['Lab', { mode: LAB, planes: [[128], [128], [128]] }, [119, 119, 119]],
  ['Lab with alpha', { mode: LAB, planes: [[204], [128], [128], [51]] }, [0, 0, 0, 51]],
])('PSD and PSB read %s', async (_, file, values) => {
  for (const isLarge of [false, true])
    expect([...samplesOf(await decode(file, isLarge))]).toEqual(values);
});

test('16-bit Lab keeps its depth', async () => {
  const planes = [words(35579), words(53453), words(50660)];
  const raster = await decode({ mode: LAB, bits: 16, planes });
  expect([...samplesOf(raster)].map((value) => value / 65535)).toEqual(
    [1, 0, 0].map((value) => expect.closeTo(value, 2)),
  );
});

test('multichannel is refused by name', async () => {
  await expect(decode({ mode: MULTICHANNEL, planes: [[0]] })).rejects.toThrow('multichannel');
});
