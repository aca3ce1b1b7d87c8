import sharp from 'sharp';
import { expect, test } from 'vitest';
import { ColorProfile } from './ColorProfile';
import { convertColorProfile } from './convertColorProfile';
import { onePixel, rgbaAt } from '../testing/bitmapValues';
import { makeImage } from '../testing/makeImage';

const SRGB = ColorProfile.getDefaultSRGB();
const LINEAR = ColorProfile.getDefaultLinearRGB();

async function iccOf(name) {
  const file = await makeImage(1, 1, [0, 0, 0]).withIccProfile(name).jpeg().toBuffer();
  return (await sharp(file).metadata()).icc;
}

const near = (...values) => values.map((value) => expect.closeTo(value, -0.5));
const P3 = ColorProfile.fromIcc(await iccOf('p3'));

test.each(['ARGB', 'ARGBw'])("sRGB's red in %s is 234, 51, 35 in Display P3", async (mode) => {
  const p3 = await convertColorProfile(onePixel(mode, [255, 0, 0, 77]), P3);
  expect([p3.getColorMode(), ...rgbaAt(p3)]).toEqual([mode, ...near(234, 51, 35), 77]);
  expect(p3.getColorProfile().equals(P3)).toBe(true);
});

test('Display P3 goes to sRGB and to linear light', async () => {
  const bitmap = onePixel('RGBf', [187, 105, 62]);
  bitmap.setColorProfile(P3);
  expect(rgbaAt(await convertColorProfile(bitmap, SRGB))).toEqual(near(200, 100, 50, 255));
  expect(rgbaAt(await convertColorProfile(bitmap, LINEAR))).toEqual(near(147, 32, 8, 255));
});

test('between the defaults, floats keep their range', async () => {
  const srgb = await convertColorProfile(onePixel('RGBf', [51, 1020, 0]), SRGB);
  expect(rgbaAt(srgb)).toEqual([124, 465, 0, 255]);
  expect(rgbaAt(await convertColorProfile(srgb, LINEAR))).toEqual([51, 1020, 0, 255]);
});

test('a profile that does not fit is refused', async () => {
  const cmyk = await iccOf('cmyk');
  expect(() => ColorProfile.fromIcc(cmyk)).toThrow('is for CMYK');
  expect(() => ColorProfile.fromIcc(new Uint8Array(200))).toThrow('not an ICC profile');
  expect(() => onePixel('GRAY', [1, 1, 1]).setColorProfile(P3)).toThrow('is for RGB');
  const cut = ColorProfile.fromIcc(P3.iccProfile.subarray(0, 140));
  const bitmap = onePixel('RGB', [1, 1, 1]);
  await expect(convertColorProfile(bitmap, cut)).rejects.toThrow('profile is damaged');
  bitmap.setColorProfile(cut);
  await expect(convertColorProfile(bitmap, SRGB)).rejects.toThrow('profile is damaged');
});
