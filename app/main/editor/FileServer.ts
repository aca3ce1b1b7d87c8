import { Filename } from '../../shared/data/Filename';
import { codeOf, messageOf } from '../../shared/PlinthError';
import { pixelsHeader } from '../../shared/protocol/pixels';
import { imageName, type ImageSource } from '../../shared/scene/Texture';
import { previewPixels } from '../bitmap/read/previewPixels';
import { readImageSource } from '../bitmap/read/readImageSource';

const LARGEST_PREVIEW = 8192;
const SENT_AT_ONCE = 2 ** 22;
const CONTENTS = ['color', 'data', 'light'] as const;
const BINARY = { 'Content-Type': 'application/octet-stream', 'Cache-Control': 'no-store' };

/**
 * Gives the window meshes and pixels by id, and nothing that main has not named first.
 * `files/ID` is the bytes themselves; `files/ID?size=N&content=color|data|light` is an image's packed pixels.
 */
export class FileServer {
  private lastId = 0;
  private readonly idsByBytes = new WeakMap<Uint8Array, number>();
  private readonly idsByPath = new Map<string, number>();
  private readonly files = new Map<
    number,
    Filename | { name: string; bytes: WeakRef<Uint8Array> }
  >();
  private readonly collected = new FinalizationRegistry<number>((id) => this.files.delete(id));

  /** The same bytes always have the same id, which lasts as long as anything holds them. */
  idOfBytes(bytes: Uint8Array, name = ''): number {
    let id = this.idsByBytes.get(bytes);
    if (id === undefined) {
      id = ++this.lastId;
      this.idsByBytes.set(bytes, id);
      this.files.set(id, { name, bytes: new WeakRef(bytes) });
      this.collected.register(bytes, id);
    }
    return id;
  }

  idOfImage(image: ImageSource): number {
    if (!(image instanceof Filename)) return this.idOfBytes(image.bytes, image.name);
    let id = this.idsByPath.get(image.path);
    if (id === undefined) {
      id = ++this.lastId;
      this.idsByPath.set(image.path, id);
      this.files.set(id, image);
    }
    return id;
  }

  /** Gives linked images new ids, so that the window reads them from disk again. */
  forgetLinkedImages(paths: Iterable<string> = [...this.idsByPath.keys()]): void {
    for (const path of paths) this.idsByPath.delete(path);
  }

  async respond(request: Request): Promise<Response> {
    const { pathname, searchParams } = new URL(request.url);
    const file = this.find(Number(pathname.split('/').at(-1)));
    if (!file) return new Response('There is no file with that id', { status: 404 });
    const size = Number(searchParams.get('size'));
    const content = CONTENTS.find((each) => each === searchParams.get('content')) ?? 'color';
    if (size >= 1) return respondWithPixels(file, size, content);
    // A linked path comes from a scene file, so it is only ever served as a decoded image.
    if (file instanceof Filename) return new Response('An image needs a size', { status: 400 });
    return respondWithBytes(file.bytes);
  }

  private find(id: number): ImageSource | undefined {
    const file = this.files.get(id);
    if (!file || file instanceof Filename) return file;
    const bytes = file.bytes.deref();
    return bytes && { name: file.name, bytes };
  }
}

/** As a stream, because a Response copies an array that it is given. */
function respondWithBytes(...parts: Uint8Array[]): Response {
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      for (const part of parts) {
        for (let at = 0; at < part.length; at += SENT_AT_ONCE)
          controller.enqueue(part.subarray(at, at + SENT_AT_ONCE));
      }
      controller.close();
    },
  });
  return new Response(body, { headers: BINARY });
}

async function respondWithPixels(
  image: ImageSource,
  size: number,
  content: (typeof CONTENTS)[number],
): Promise<Response> {
  try {
    const maxSize = Math.min(Math.floor(size), LARGEST_PREVIEW);
    const pixels = await previewPixels(await readImageSource(image), { maxSize, content });
    return respondWithBytes(pixelsHeader(pixels), pixels.rgba);
  } catch (error) {
    const name = imageName(image);
    // Worded as an import's note is, so that the window shows only one of them.
    if (codeOf(error) === 'not-found') return new Response(`${name} is missing.`, { status: 404 });
    return new Response(`Cannot show ${name}: ${messageOf(error)}`, { status: 422 });
  }
}
