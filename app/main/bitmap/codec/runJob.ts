import sharp from 'sharp';
import type { JobInput, JobName, JobOutput } from '../codecJobs';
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
    const passes = input.passes.map((pass, at) => ({ ...pass, bytes: input[at] ?? Buffer.of() }));
    return { bytes: encodeExrPasses(input, passes) };
  },
};

export function runJob<Name extends JobName>(
  job: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  return JOBS[job](input);
}
