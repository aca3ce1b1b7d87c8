import sharp from 'sharp';
import type { ImageFile, JobInput, JobName, JobOutput } from '../codecJobs';
import { convertProfile } from './convertProfile';
import { decodeRaster, layersOf } from './decodeRaster';
import { encodeRaster } from './encodeRaster';
import { withImage } from './OpenImage';
import { inspect, makePortable, preview } from './renditions';

// No file is read twice, so the cache would only hold memory.
sharp.cache(false);

const JOBS: { [Name in JobName]: (input: JobInput<Name>) => Promise<JobOutput<Name>> } = {
  decode: ({ bytes, layer }) => withImage(bytes, (image) => decodeRaster(image, layer)),
  listLayers: ({ bytes }) =>
    withImage(bytes, (image) => Promise.resolve({ layers: layersOf(image) })),
  inspect: ({ bytes }) => withImage(bytes, inspect),
  preview: ({ bytes, ...options }) => withImage(bytes, (image) => preview(image, options)),
  makePortable: async ({ bytes, content }) => ({
    png: await withImage(bytes, (image) => makePortable(image, content)),
  }),
  convertProfile: ({ target, ...raster }) => convertProfile(raster, target),
  encode: async (input) => ({ bytes: await encodeRaster(input, input) }),
  encodePasses: async (input) => {
    const { encodeExrPasses } = await import('./exr/encodeExrPasses');
    return { bytes: encodeExrPasses(input, unpackLayers(input)) };
  },
  encodePsd: async (input) => {
    const { encodePsd } = await import('./psd/encodePsd');
    return { bytes: encodePsd(input, unpackLayers(input)) };
  },
};

function unpackLayers<Head>(
  input: { readonly layers: readonly Head[] } & Readonly<Record<number, Uint8Array>>,
): (Head & ImageFile)[] {
  return input.layers.map((head, index) => ({ ...head, bytes: input[index] ?? new Uint8Array() }));
}

export function runJob<Name extends JobName>(
  job: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  return JOBS[job](input);
}
