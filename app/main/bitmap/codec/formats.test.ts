import { readFileSync } from 'node:fs';
import { writePsdBuffer } from 'ag-psd';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { corpusPath, describeCorpus } from '../../testing/corpus';
import { bytesOf, samplesOf } from '../pixels/Raster';
import { busyImage, makeImage } from '../testing/makeImage';
import { runJob } from './runJob';

const rasterOf = (width, channels, samples, rest = {}) => ({
  width,
  height: samples.length / width / channels,
  channels,
  sampleType: samples instanceof Float32Array ? 'float32' : 'uint8',
  bitsPerChannel: samples.BYTES_PER_ELEMENT * 8,
  isLinear: samples instanceof Float32Array,
  iccProfile: null,
  bytes: bytesOf(samples),
  ...rest,
});
const encode = async (raster, format, options = {}) =>
  (await runJob('encode', { ...raster, format, ...options })).bytes;
const decode = (bytes, layer?) => runJob('decode', { bytes, layer });
const valuesOf = async (bytes, layer?) => [...samplesOf(await decode(bytes, layer))];
const previewOf = async (bytes, content, maxSize = 64) => [
  ...(await runJob('preview', { bytes, content, maxSize })).rgba,
];
const layersOf = async (bytes) => (await runJob('listLayers', { bytes })).layers;
const busyRaster = async () => decode(await busyImage(40).png().toBuffer());

describe('writers', () => {
  test.each([
    ['tga', 1],
    ['tga', 3],
    ['tga', 4],
    ['bmp', 3],
    ['bmp', 4],
  ])('%s keeps %i channels', async (format, channels) => {
    const raster = rasterOf(
      5,
      channels,
      Uint8Array.from({ length: 15 * channels }, (_, at) => at * 4),
    );
    expect(await decode(await encode(raster, format))).toEqual(raster);
  });

  test.each(['tga', 'bmp'])('%s keeps grey with alpha, and an alpha of 0', async (format) => {
    const bytes = await encode(rasterOf(1, 2, Uint8Array.of(9, 0)), format);
    expect(await valuesOf(bytes)).toEqual([9, 9, 9, 0]);
  });

  test.each([1, 2, 3, 4])('OpenEXR keeps every bit of %i channels', async (channels) => {
    const floats = Float32Array.from({ length: 7 * 37 * channels }, (_, at) => (at - 9) * 1.37);
    const raster = rasterOf(7, channels, floats, { isPremultiplied: channels % 2 === 0 });
    expect(await decode(await encode(raster, 'exr'))).toEqual(raster);
  });

  test('HDR keeps black, dim and bright light', async () => {
    const floats = Float32Array.of(0, 0, 0, 1, 0.5, 0.25, 4096, 64, 0, 2 ** -20, 0, 0);
    expect(await valuesOf(await encode(rasterOf(2, 3, floats), 'hdr'))).toEqual([...floats]);
  });

  test('sRGB with straight alpha is premultiplied light in OpenEXR, and comes back', async () => {
    const exr = await encode(rasterOf(1, 4, Uint8Array.of(255, 188, 0, 51)), 'exr');
    expect(await valuesOf(exr)).toEqual(
      [0.2, 0.1, 0, 0.2].map((value) => expect.closeTo(value, 2)),
    );
    expect(await valuesOf(await encode(await decode(exr), 'tga'))).toEqual([255, 188, 0, 51]);
  });

  test('quality and interlacing reach the file', async () => {
    const raster = await busyRaster();
    for (const format of ['jpeg', 'webp', 'avif']) {
      const [low, high] = [
        await encode(raster, format, { quality: 10 }),
        await encode(raster, format, { quality: 99 }),
      ];
      expect(low.length).toBeLessThan(high.length);
    }
    for (const format of ['png', 'jpeg']) {
      const bytes = await encode(raster, format, { isInterlaced: true });
      expect((await sharp(bytes).metadata()).isProgressive).toBe(true);
    }
  });
});

test('floats are sRGB as colour, untouched as data, and unclipped as light', async () => {
  const bytes = await encode(rasterOf(2, 3, Float32Array.of(0.5, 0, 16, 0.5, 0, 0)), 'exr');
  expect(await runJob('inspect', { bytes })).toMatchObject({ format: 'exr', isHighRange: true });
  expect(await previewOf(bytes, 'color', 1)).toEqual([188, 0, 255, 255]);
  expect(await previewOf(bytes, 'data', 1)).toEqual([128, 0, 255, 255]);
  expect(await previewOf(bytes, 'light', 1)).toEqual([8, 0, 128, 132]);
  for (const [content, red] of [
    ['color', 188],
    ['data', 128],
  ])
    expect((await valuesOf((await runJob('makePortable', { bytes, content })).png))[0]).toBe(red);
  expect(await previewOf(await makeImage(1, 1, [255, 188, 0]).png().toBuffer(), 'light')).toEqual([
    128, 64, 0, 129,
  ]);
});

test('an 8-bit Lab TIFF is previewed as RGBA', async () => {
  const tiff = await makeImage(1, 1, [128, 0, 0]).tiff({ compression: 'none' }).toBuffer();
  // The photometric tag, from RGB to CIELab.
  tiff[tiff.indexOf('060103000100000002', 0, 'hex') + 8] = 8;
  expect(await previewOf(tiff, 'color')).toEqual(
    [119, 119, 119, 255].map((value) => expect.closeTo(value, -0.5)),
  );
});

test('light under an empty alpha shows', async () => {
  const raster = rasterOf(1, 4, Float32Array.of(1, 0, 0, 0), { isPremultiplied: true });
  expect(await previewOf(await encode(raster, 'exr'), 'color')).toEqual([255, 0, 0, 255]);
});

test('HDR rows may run upwards, and repeat a pixel the old way', async () => {
  const pixels = [128, 0, 0, 129, 1, 1, 1, 1, 0, 128, 0, 129, 0, 0, 128, 129];
  const bytes = Buffer.concat([Buffer.from('#?RGBE\n\n+Y 2 +X 2\n'), Buffer.from(pixels)]);
  expect(await valuesOf(bytes)).toEqual([0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0]);
});

const imageData = (width, ...values) => ({
  width,
  height: values.length / 4 / width,
  data: Uint8ClampedArray.from(values),
});
const makePsd = (top = {}, hasRealMergedData = true) =>
  writePsdBuffer({
    width: 2,
    height: 1,
    imageData: imageData(2, 1, 2, 3, 255, 4, 5, 6, 255),
    imageResources: {
      versionInfo: { hasRealMergedData, writerName: '', readerName: '', fileVersion: 1 },
    },
    children: [
      { name: 'Paper', imageData: imageData(2, 200, 200, 200, 255, 100, 100, 100, 255) },
      {
        name: 'Inks',
        children: [
          {
            name: 'Rød',
            left: 1,
            blendMode: 'multiply',
            imageData: imageData(1, 255, 0, 0, 255),
            ...top,
          },
        ],
      },
    ],
  });

describe('PSD', () => {
  test('has layers and folders beside its merged image', async () => {
    const mask = { left: 1, top: 0, imageData: imageData(1, 51, 51, 51, 255) };
    const bytes = makePsd({ opacity: 0.2, hidden: true, mask });
    expect(await layersOf(bytes)).toMatchObject([
      { name: 'Paper', parent: null, isFolder: false, isVisible: true },
      { name: 'Inks', parent: null, isFolder: true },
      { name: 'Rød', parent: 1, x: 1, y: 0, opacity: 0.2, blendMode: 'multiply', isVisible: false },
    ]);
    expect(await valuesOf(bytes)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(await valuesOf(bytes, 2)).toEqual([255, 0, 0, 51]);
    await expect(decode(bytes, 1)).rejects.toThrow('"Inks" is a folder');
    await expect(decode(bytes, 3)).rejects.toThrow('no layer 3');
  });

  test('is merged from its layers when it stores no merged image', async () => {
    expect(await valuesOf(makePsd({}, false))).toEqual([200, 200, 200, 100, 0, 0]);
    await expect(decode(makePsd({ blendMode: 'hue' }, false))).rejects.toThrow('"Rød"');
  });
});

const SIDE = 20000;
const writeEach = (file, method, ...offsets) => offsets.forEach((at) => file[method](SIDE, at));
const ENLARGERS = {
  tga: (file) => writeEach(file, 'writeUInt16LE', 12, 14),
  bmp: (file) => writeEach(file, 'writeUInt32LE', 18, 22),
  psd: (file) => writeEach(file, 'writeUInt32BE', 14, 18),
  hdr: (file) => file.write(`-Y ${SIDE} +X ${SIDE}\n`, file.indexOf('-Y')),
  exr: (file) =>
    [32 - 3, 32 + 1].forEach((at) => file.writeInt32LE(SIDE - 1, file.indexOf('dataWindow') + at)),
  jpeg: (file) =>
    writeEach(file, 'writeUInt16BE', ...[5, 7].map((at) => file.indexOf('ffc0', 0, 'hex') + at)),
};

test.each(Object.keys(ENLARGERS))('a cut or huge %s is refused with the cause', async (format) => {
  const bytes = Buffer.from(
    format === 'psd' ? makePsd() : await encode(await busyRaster(), format),
  );
  for (const length of [24, bytes.length >> 1, bytes.length - 4])
    await expect(decode(bytes.subarray(0, length))).rejects.toThrow('cut short or damaged');
  ENLARGERS[format](bytes);
  await expect(decode(bytes)).rejects.toThrow('at 20000 x 20000 it is over the limit');
});

describeCorpus('layers and colour in the image corpus', () => {
  const read = (file) => readFileSync(corpusPath('images', file));

  test('passes and parts of OpenEXR are layers', async () => {
    const passes = read('exr/derived/carrots_render_passes.exr');
    expect((await layersOf(passes)).map(({ name }) => name)).toEqual([
      'ViewLayer.Combined',
      'ViewLayer.Depth',
      'ViewLayer.DiffCol',
    ]);
    expect(await decode(passes, 1)).toMatchObject({ channels: 1 });
    const parts = read('exr/openexr-images/multipart.0001.exr');
    expect((await layersOf(parts))[4].name).toBe('rgba_left');
    expect(await decode(parts, 4)).toMatchObject({ channels: 4 });
  });

  test.each([
    ['exr/openexr/comp_b44.exr', 'exr/openexr/comp_piz.exr'],
    ['psd/4x4_8bit_cmyk.psd', 'psd/4x4_8bit_rgba.psd'],
  ])('%s looks like %s', async (file, twin) => {
    const [shown, wanted] = [
      await previewOf(read(file), 'color', 4),
      await previewOf(read(twin), 'color', 4),
    ];
    const error = shown.reduce((sum, value, at) => sum + Math.abs(value - wanted[at]), 0);
    expect(error / shown.length).toBeLessThan(24);
  });

  test.each(['psd/16bit5x5.psd', 'psd/32bit5x5.psd'])(
    'a layer of %s has its depth',
    async (file) => {
      const [merged, background] = [await valuesOf(read(file)), await valuesOf(read(file), 0)];
      expect(background.slice(0, 3)).toEqual(merged.slice(0, 3));
    },
  );
});
