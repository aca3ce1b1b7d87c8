import { PlinthError } from '../../shared/PlinthError';
import { type Pixels, unpackPixels } from '../../shared/protocol/pixels';

async function fetchBuffer(url: string, signal?: AbortSignal): Promise<ArrayBuffer> {
  const response = await fetch(url, { signal });
  if (!response.ok)
    throw new PlinthError(response.status === 404 ? 'not-found' : 'damaged', await response.text());
  return response.arrayBuffer();
}

/** The bytes that main gave this id, such as a packed mesh. */
export async function fetchBytes(id: number, signal?: AbortSignal): Promise<Uint8Array> {
  return new Uint8Array(await fetchBuffer(`files/${id}`, signal));
}

/** An image as main decodes it, shrunk to fit `size`. Rejects with the image's name and the cause. */
export async function fetchPixels(
  id: number,
  size: number,
  content: 'color' | 'data' | 'light',
  signal?: AbortSignal,
): Promise<Pixels> {
  return unpackPixels(await fetchBuffer(`files/${id}?size=${size}&content=${content}`, signal));
}
