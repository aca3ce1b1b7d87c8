import { codec } from '../codecClient/CodecClient';
import { sniffImageFormat } from '../imageFormats';

export interface PortableImage {
  readonly bytes: Uint8Array;
  readonly mimeType: 'image/png' | 'image/jpeg';
}

/**
 * The image as every glTF reader shows it right: its own bytes where those will do, else an upright
 * PNG: in sRGB for colour, with the stored values for data. Rejects with the cause alone.
 */
export async function toPortableImage(
  bytes: Uint8Array,
  content: 'color' | 'data' = 'color',
): Promise<PortableImage> {
  const { png } = await codec.run('makePortable', { bytes, content });
  if (png) return { bytes: png, mimeType: 'image/png' };
  return { bytes, mimeType: sniffImageFormat(bytes) === 'png' ? 'image/png' : 'image/jpeg' };
}
