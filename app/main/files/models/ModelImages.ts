import { Filename } from '../../../shared/data/Filename';
import type { ImageSource } from '../../../shared/scene/Texture';
import type { FileSource } from '../FileSource';
import { findSideFile, isRemote, pathOfUri } from './sideFiles';

/** Finds the images that a model names, each once. */
export class ModelImages {
  private readonly images = new Map<string, ImageSource | null>();

  constructor(
    private readonly model: FileSource,
    private readonly warnings: Set<string>,
  ) {}

  /** The first of the paths that is there. A missing image stays linked, so that it can be found later. */
  async find(...spellings: string[]): Promise<ImageSource | null> {
    const key = spellings.join('\n');
    if (!this.images.has(key)) this.images.set(key, await this.search(spellings.filter(Boolean)));
    return this.images.get(key) ?? null;
  }

  private async search(spellings: readonly string[]): Promise<ImageSource | null> {
    const [first] = spellings;
    if (first === undefined) return null;
    const names = spellings.map((spelling) => new Filename(pathOfUri(spelling)).getFile());
    // Of a URL or a path on another machine, only the name is looked for.
    const local = spellings.filter((spelling) => !isRemote(spelling));
    for (const spelling of new Set([
      ...local,
      ...names,
      ...names.map((name) => `textures/${name}`),
    ])) {
      const file = await findSideFile(this.model, spelling);
      if (file)
        return file.path === null
          ? { name: file.name, bytes: await file.read() }
          : new Filename(file.path);
    }
    if (isRemote(first)) {
      this.warnings.add(
        `The image ${first} was left out: Plinth fetches nothing from the network.`,
      );
      return null;
    }
    const wanted = pathOfUri(first);
    this.warnings.add(`The image ${wanted} is missing.`);
    return new Filename(this.model.beside(wanted).path ?? wanted);
  }
}
