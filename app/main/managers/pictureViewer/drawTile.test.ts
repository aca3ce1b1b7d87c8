import { expect, test } from 'vitest';
import { decodeImage } from '../../bitmap/read/decodeImage';
import { bytesOf } from '../../bitmap/pixels/Raster';
import { makeImage } from '../../bitmap/testing/makeImage';
import { runAtOnce } from '../../files/pacing/slicedWork';
import { buildPyramid } from './buildPyramid';
import { describePicture, storedValues } from './describePicture';
import { drawTile } from './drawTile';

function rowOf(channels, samples) {
  const bitsPerChannel = samples.BYTES_PER_ELEMENT * 8;
  return {
    width: samples.length / channels,
    height: 1,
    channels,
    sampleType: { 8: 'uint8', 16: 'uint16', 32: 'float32' }[bitsPerChannel],
    bitsPerChannel,
    isLinear: bitsPerChannel === 32,
    iccProfile: null,
    bytes: bytesOf(samples),
  };
}

const pyramidOf = (raster) => buildPyramid(raster, new AbortController().signal, () => undefined);

async function draw(raster, look = {}, { minus = null, ...place } = {}) {
  const { rgba } = await drawTile(
    await pyramidOf(raster),
    minus && (await pyramidOf(minus)),
    { level: 0, column: 0, row: 0, ...place },
    { channel: 'rgba', exposure: 0, transform: 'standard', ...look },
  );
  return [...rgba];
}

test('every 8-bit value reaches the screen unchanged, and the last tile is cut to size', async () => {
  const ramp = Uint8Array.from({ length: 257 }, (_, at) => Math.min(at, 255));
  const reds = (await draw(rowOf(1, ramp))).filter((_, at) => at % 4 === 0);
  expect(reds).toEqual([...ramp.subarray(0, 256)]);
  expect(await draw(rowOf(1, ramp), {}, { column: 1 })).toEqual([255, 255, 255, 255]);
});

test('hidden colour does not bleed into a smaller level', async () => {
  const raster = rowOf(4, Uint8Array.of(200, 0, 0, 255, 0, 200, 0, 0, 1, 2, 3, 0));
  expect(await draw(raster, {}, { level: 1 })).toEqual([200, 0, 0, 128, 1, 2, 3, 0]);
});

test('channels, exposure and view transforms', async () => {
  const light = rowOf(4, Float32Array.of(4, 0.5, -1, 0.2));
  expect(await draw(light)).toEqual([255, 188, 0, 51]);
  expect(await draw(light, { exposure: -3, channel: 'red' })).toEqual([188, 188, 188, 255]);
  expect(await draw(light, { transform: 'raw', channel: 'rgb' })).toEqual([255, 128, 0, 255]);
  expect(await draw(light, { channel: 'alpha' })).toEqual([51, 51, 51, 255]);
  const multiplied = { ...rowOf(4, Float32Array.of(0.1, 0.2, 0, 0.2)), isPremultiplied: true };
  expect(await draw(multiplied)).toEqual([188, 255, 0, 51]);
  const odd = rowOf(3, Float32Array.of(Infinity, NaN, 4));
  expect(await draw(odd, { transform: 'filmic' })).toEqual([255, 0, 247, 255]);
});

test('the difference is of values, whatever the depth and size', async () => {
  const minus = rowOf(1, Uint16Array.of(100 * 257));
  const raster = rowOf(1, Uint8Array.of(100, 60));
  expect(await draw(raster, {}, { minus })).toEqual([0, 0, 0, 255, 60, 60, 60, 255]);
});

test.each([8, 16])('a profile is applied at %i bits, except in the raw view', async (bits) => {
  const file = await makeImage(1, 1, [220, 40, 40]).withIccProfile('p3').png().toBuffer();
  const { iccProfile, bytes } = (await decodeImage(file)).getRaster();
  const samples = bits === 8 ? bytes : Uint16Array.from(bytes, (byte) => byte * 257);
  const raster = { ...rowOf(3, samples), iccProfile };
  const [red, green] = await draw(raster);
  expect(Math.abs(red - 220) + Math.abs(green - 40)).toBeLessThan(5);
  expect(await draw(raster, { transform: 'raw' })).toEqual([...bytes, 255]);
});

test('the probe and the histogram read the stored samples', () => {
  const raster = rowOf(2, Uint16Array.of(0, 7, 65535, 9));
  expect(storedValues(raster, 1, 0)).toEqual([65535, 9]);
  expect(storedValues(raster, 2, 0)).toBeNull();
  expect(runAtOnce(describePicture(raster)).histogram).toEqual([[1, ...Array(254).fill(0), 1]]);
});

test('light under an alpha that is 0 everywhere is shown', async () => {
  const raster = { ...rowOf(4, Float32Array.of(1, 0, 0, 0)), isPremultiplied: true };
  expect(await draw(raster)).toEqual([255, 0, 0, 255]);
});
