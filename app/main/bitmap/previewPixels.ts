import type { Pixels } from '../../shared/protocol/pixels';
import { codec } from './CodecClient';
import type { PreviewOptions } from './codecJobs';

/** An image for the screen: upright, and shrunk to fit. Rejects with the cause alone. */
export function previewPixels(bytes: Uint8Array, options: PreviewOptions): Promise<Pixels> {
  return codec.run('preview', { bytes, maxSize: options.maxSize, content: options.content });
}
