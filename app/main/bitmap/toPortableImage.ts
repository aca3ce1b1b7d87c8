import { codec } from './CodecClient';
import { sniffImageFormat } from './imageFormats';

export interface PortableImage {
  readonly bytes: Uint8Array;
  readonly mimeType: 'image/png' | 'image/jpeg';
}

/**
 * The image as every glTF reader shows it right: its own bytes where those will do, else an upright
 * sRGB PNG. Rejects with the cause alone.
 */
export async function toPortableImage(bytes: Uint8Array): Promise<PortableImage> {
  const { png } = await codec.run('makePortable', { bytes });
  if (png) return { bytes: png, mimeType: 'image/png' };
  return { bytes, mimeType: sniffImageFormat(bytes) === 'png' ? 'image/png' : 'image/jpeg' };
}
