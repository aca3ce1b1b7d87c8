import { Filename } from '../../../../shared/data/Filename';
import type { ImageSource } from '../../../../shared/scene/Texture';
import type { FileSource } from '../../FileSource';
import { itemAt } from '../../models/damaged';
import type { Gltf } from './gltfSchema';
import {
  decodeDataUri,
  findSideFile,
  isDataUri,
  isRemote,
  pathOfUri,
} from '../../models/sideFiles';

/** Gives each image of a file once, when a material first asks for it. */
export class ImageReader {
  private readonly images = new Map<number, ImageSource | null>();

  constructor(
    private readonly gltf: Gltf,
    private readonly buffers: readonly Uint8Array[],
    private readonly model: FileSource,
    private readonly warnings: Set<string>,
  ) {}

  get unusedCount(): number {
    return this.gltf.images.length - this.images.size;
  }

  async get(index: number): Promise<ImageSource | null> {
    if (!this.images.has(index)) this.images.set(index, await this.read(index));
    return this.images.get(index) ?? null;
  }

  private async read(index: number): Promise<ImageSource | null> {
    const { name, uri, mimeType, bufferView } = itemAt(this.gltf.images, index);
    const embed = (bytes: Uint8Array, type: string): ImageSource => {
      const ending = /image\/(\w+)/.exec(type)?.[1]?.replace('jpeg', 'jpg');
      const stem = name || `Image ${index + 1}`;
      const hasEnding = /\.(png|jpe?g|webp|avif)$/i.test(stem);
      // A copy, so that the image does not keep the whole file in memory.
      return {
        name: hasEnding || !ending ? stem : `${stem}.${ending}`,
        bytes: new Uint8Array(bytes),
      };
    };
    if (bufferView !== undefined) {
      const { buffer, byteOffset, byteLength } = itemAt(this.gltf.bufferViews, bufferView);
      return embed(
        itemAt(this.buffers, buffer).subarray(byteOffset, byteOffset + byteLength),
        mimeType,
      );
    }
    if (!uri) {
      this.warnings.add(`The image ${name || index + 1} has no data and was left out.`);
      return null;
    }
    if (isDataUri(uri))
      return embed(decodeDataUri(uri), mimeType || uri.slice(0, uri.indexOf(',')));
    if (!isRemote(uri)) return this.readBeside(uri);
    this.warnings.add(`The image ${uri} was left out: Plinth fetches nothing from the network.`);
    return null;
  }

  private async readBeside(uri: string): Promise<ImageSource> {
    const file = await findSideFile(this.model, uri);
    if (file)
      return file.path === null
        ? { name: file.name, bytes: await file.read() }
        : new Filename(file.path);
    const relativePath = pathOfUri(uri);
    this.warnings.add(`The image ${relativePath} is missing.`);
    return new Filename(this.model.beside(relativePath).path ?? relativePath);
  }
}
