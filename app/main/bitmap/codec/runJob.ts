import sharp from 'sharp';
import type { ImageFile, JobInput, JobName, JobNews, JobOutput } from './codecJobs';
import { convertProfile } from './convertProfile';
import { decodeAndTell } from './decodeAndTell';
import { layersOf } from './decodeRaster';
import { encodeRaster } from './encodeRaster';
import { withImage } from './OpenImage';
import { inspect, makePortable, preview } from './renditions';
import { withImageFile } from './withImageFile';

// No file is read twice, so the cache would only hold memory.
sharp.cache(false);

type Tell = (news: JobNews) => void;

const JOBS: { [Name in JobName]: (input: JobInput<Name>, tell: Tell) => Promise<JobOutput<Name>> } =
  {
    decode: ({ bytes, ...options }, tell) =>
      withImage(bytes, (image) => decodeAndTell(image, options, tell)),
    decodeFile: ({ path }, tell) => withImageFile(path, (image) => decodeAndTell(image, {}, tell)),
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
  tell: Tell,
): Promise<JobOutput<Name>> {
  return JOBS[job](input, tell);
}
