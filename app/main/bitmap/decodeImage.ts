import { BaseBitmap } from './BaseBitmap';
import { codec } from './CodecClient';
import type { ImageFacts } from './codecJobs';

/** The file's stored samples, turned upright. Rejects with the cause alone; the caller names the file. */
export async function decodeImage(bytes: Uint8Array): Promise<BaseBitmap> {
  return BaseBitmap.fromRaster(await codec.run('decode', { bytes }));
}

/** Decodes the whole file to prove that it is sound, but keeps no pixels. */
export function inspectImage(bytes: Uint8Array): Promise<ImageFacts> {
  return codec.run('inspect', { bytes });
}
