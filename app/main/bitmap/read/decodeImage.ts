import { BaseBitmap } from '../BaseBitmap';
import { codec } from '../codecClient/CodecClient';
import type { ImageFacts, ImageLayer } from '../codec/codecJobs';
import { mayHaveLayers } from '../imageFormats';

export type { ImageLayer };

export interface DecodeOptions {
  /** An index into `listImageLayers`. That layer is read at its own size, in place of the whole image. */
  readonly layer?: number | undefined;
  /** @internal */
  readonly signal?: AbortSignal | undefined;
}

/** The file's stored samples, turned upright. Rejects with the cause alone; the caller names the file. */
export async function decodeImage(
  bytes: Uint8Array,
  options: DecodeOptions = {},
): Promise<BaseBitmap> {
  const { layer, signal } = options;
  return BaseBitmap.fromRaster(await codec.run('decode', { bytes, layer }, { signal }));
}

/** Empty for a flat file, which is not read and so not proved sound. */
export async function listImageLayers(bytes: Uint8Array): Promise<ImageLayer[]> {
  if (!mayHaveLayers(bytes)) return [];
  return (await codec.run('listLayers', { bytes })).layers;
}

/** Decodes the whole file to prove that it is sound, but keeps no pixels. */
export function inspectImage(bytes: Uint8Array): Promise<ImageFacts> {
  return codec.run('inspect', { bytes });
}
