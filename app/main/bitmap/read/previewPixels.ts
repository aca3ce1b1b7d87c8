import type { Pixels } from '../../../shared/protocol/pixels';
import { codec } from '../codecClient/CodecClient';
import type { PreviewOptions } from '../codec/codecJobs';
import { contentKey, imageCache } from './ImageCache';

/** An image for the screen: upright, and shrunk to fit. It is shared, so never change it. Rejects with the cause alone. */
export async function previewPixels(
  bytes: Uint8Array,
  { maxSize, content }: PreviewOptions,
): Promise<Pixels> {
  return imageCache.obtain(
    `preview ${await contentKey(bytes)} ${maxSize} ${content}`,
    () => codec.run('preview', { bytes, maxSize, content }),
    ({ rgba }) => rgba.length,
  );
}
