import sharp from 'sharp';
import type { JobInput, JobName, JobOutput } from '../codecJobs';
import { decodeRaster } from './decodeRaster';
import { encodeRaster } from './encodeRaster';
import { inspect, withImage } from './OpenImage';
import { makePortable, preview } from './renditions';

// No file is read twice, so the cache would only hold memory.
sharp.cache(false);

const JOBS: { [Name in JobName]: (input: JobInput<Name>) => Promise<JobOutput<Name>> } = {
  decode: ({ bytes }) => withImage(bytes, decodeRaster),
  inspect: ({ bytes }) => withImage(bytes, inspect),
  preview: ({ bytes, ...options }) => withImage(bytes, (image) => preview(image, options)),
  makePortable: async ({ bytes }) => ({ png: await withImage(bytes, makePortable) }),
  encode: async ({ format, ...raster }) => ({ bytes: await encodeRaster(raster, format) }),
};

export function runJob<Name extends JobName>(
  job: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  return JOBS[job](input);
}
