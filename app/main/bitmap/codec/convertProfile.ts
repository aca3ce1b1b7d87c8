import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import sharp, { type Metadata } from 'sharp';
import { PlinthError } from '../../../shared/PlinthError';
import type { Raster } from '../pixels/Raster';
import { encodeRaster } from './encodeRaster';

/** Takes and gives 16-bit colour without alpha. A profile of null is sRGB. */
export async function convertProfile(source: Raster, target: Uint8Array | null): Promise<Raster> {
  // Without a profile sharp would take 16-bit colour to be Display P3.
  const iccProfile = source.iccProfile ?? (await srgbProfile());
  const tagged = await encodeRaster({ ...source, iccProfile }, { format: 'png' });
  await checkProfile(tagged, iccProfile);
  // sharp reads a profile only from a file.
  const folder = await mkdtemp(path.join(tmpdir(), 'plinth-profile-'));
  try {
    const file = path.join(folder, 'target.icc');
    const wanted = target ?? (await srgbProfile());
    await writeFile(file, wanted);
    // `ignoreIcc` leaves out a first conversion to sharp's working space, which would clip colours.
    const converted = await sharp(tagged, { ignoreIcc: true, limitInputPixels: false })
      .toColourspace(source.channels === 1 ? 'grey16' : 'rgb16')
      .withIccProfile(file)
      .tiff({ compression: 'none', bigtiff: true })
      .toBuffer();
    const result = sharp(converted, { ignoreIcc: true, limitInputPixels: false });
    const { space } = await checkProfile(converted, wanted);
    const { data, info } = await result
      .toColourspace(space)
      .raw({ depth: 'ushort' })
      .toBuffer({ resolveWithObject: true });
    return { ...source, channels: info.channels, iccProfile: null, bytes: data };
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** sharp leaves out a profile that it cannot use, and only warns. */
async function checkProfile(file: Uint8Array, profile: Uint8Array): Promise<Metadata> {
  const header = await sharp(file, { limitInputPixels: false }).metadata();
  if (header.icc?.equals(profile)) return header;
  throw new PlinthError('damaged', 'A colour profile is damaged');
}

async function srgbProfile(): Promise<Uint8Array> {
  const pixel = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  const { icc } = await sharp(await pixel.withIccProfile('srgb').png().toBuffer()).metadata();
  if (!icc) throw new PlinthError('unexpected', 'The image codec has no sRGB profile');
  return icc;
}
