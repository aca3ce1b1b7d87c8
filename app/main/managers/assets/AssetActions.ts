import path from 'node:path';
import { countOf } from '../../../shared/countOf';
import { Filename } from '../../../shared/data/Filename';
import { messageOf, PlinthError, withContext } from '../../../shared/PlinthError';
import { type ImageSource, imageName } from '../../../shared/scene/Texture';
import { IMAGE_FORMATS, looksLikeImage, sniffImageFormat } from '../../bitmap/imageFormats';
import { readImageSource } from '../../bitmap/read/readImageSource';
import type { OpenScene } from '../../editor/OpenScene';
import type { SceneFiles } from '../../editor/SceneFiles';
import { AssetFolder } from '../../files/collect/AssetFolder';
import { collectAssets, keptByPlugin } from '../../files/collect/collectAssets';
import type { UserPrompts } from '../../gui/UserPrompts';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { renameAssets } from '../../scene/documentAssets';
import { type IndexedAsset, keyOf } from './AssetIndex';
import { readState } from './FileStates';
import { findMissingFiles } from './findMissingFiles';
import { nodeTextures } from './nodeTextures';
import type { SceneAssets } from './SceneAssets';

/** What the user does to a scene's files, with its choosers and notices. Each is one undo step. */
export class AssetActions {
  constructor(
    private readonly scene: OpenScene,
    private readonly assets: SceneAssets,
    private readonly sceneFiles: SceneFiles,
    private readonly prompts: UserPrompts,
  ) {}

  async findMissing(): Promise<void> {
    const { doc } = this.scene;
    const folder = await this.choose('folder', 'Search a Folder for Missing Files');
    if (folder === null) return;
    const { found, notes } = await this.prompts.runTask('Searching for files', async (signal) => {
      const missing: string[] = [];
      for (const each of this.listPaths())
        if ((await readState(each)).size === null) missing.push(each);
      return findMissingFiles(missing, folder, signal);
    });
    const kept = this.rename(doc, found);
    const text = `Relinked ${found.size - kept.length} of ${countOf(found.size + notes.length, 'missing file')}`;
    this.tell(text, [...notes, ...kept]);
  }

  async relink({ source, textureUsers }: IndexedAsset): Promise<void> {
    if (!(source instanceof Filename)) return;
    const { doc } = this.scene;
    const chosen = await this.choose('open', `Relink ${source.getFile()}`);
    if (chosen === null) return;
    if (textureUsers.size > 0) await readImage(new Filename(chosen), 'link');
    const [kept] = this.rename(doc, new Map([[source.path, chosen]]));
    if (kept !== undefined) throw new PlinthError('illegal-state', kept);
  }

  embed(assets: readonly IndexedAsset[]): Promise<void> {
    const linked = assets.filter(
      ({ source, textureUsers }) => source instanceof Filename && textureUsers.size > 0,
    );
    return this.replaceImages('Embed', this.scene.doc, linked, async (source) => ({
      name: imageName(source),
      bytes: await readImage(source, 'embed'),
    }));
  }

  async unembed(assets: readonly IndexedAsset[]): Promise<void> {
    const { doc } = this.scene;
    const chosen = await this.choose('folder', 'Unembed into a Folder');
    if (chosen === null) return;
    const folder = new AssetFolder(chosen, this.listPaths());
    const embedded = assets.filter(({ source }) => !(source instanceof Filename));
    await this.replaceImages('Unembed', doc, embedded, async (source) => {
      const bytes = await readImageSource(source);
      return folder.add(withImageEnding(imageName(source), bytes), bytes);
    });
  }

  /** Like Save As, it leaves the editor on the new file. */
  async saveProject(): Promise<void> {
    const { doc } = this.scene;
    const target = await this.sceneFiles.chooseOutput('Save Project with Assets', 'plinth');
    if (target === null) return;
    const warnings = await this.prompts.runTask('Copying assets', (signal, report) =>
      collectAssets(doc, path.dirname(target), signal, report),
    );
    this.checkStillOpen(doc);
    if (!(await this.sceneFiles.saveTo(target))) return;
    this.tell(`Saved ${path.basename(target)} with its assets`, warnings);
  }

  /** One file that fails is named, and the rest go through. */
  private async replaceImages(
    verb: 'Embed' | 'Unembed',
    doc: BaseDocument,
    assets: readonly IndexedAsset[],
    convert: (source: ImageSource) => Promise<ImageSource>,
  ): Promise<void> {
    const images = new Map<unknown, ImageSource>();
    const failures: string[] = [];
    await this.prompts.runTask(`${verb}ding images`, async (signal, report) => {
      for (const [index, { source }] of assets.entries()) {
        await convert(source).then(
          (image) => images.set(keyOf(source), image),
          (error: unknown) => failures.push(messageOf(error)),
        );
        signal.throwIfAborted();
        report((index + 1) / assets.length);
      }
    });
    this.checkStillOpen(doc);
    const users = new Set(this.assets.list().flatMap(({ textureUsers }) => [...textureUsers]));
    this.scene.edit(`${verb} ${images.size === 1 ? 'Image' : 'Images'}`, () => {
      for (const slot of [...users].flatMap(nodeTextures)) {
        const image = images.get(keyOf(slot.image));
        if (image) slot.replace(image);
      }
    });
    this.tell(`${verb}ded ${countOf(images.size, 'image')}`, failures);
  }

  /** Returns a note for each file that kept its path. */
  private rename(doc: BaseDocument, newPaths: ReadonlyMap<string, string>): string[] {
    this.checkStillOpen(doc);
    const newNames = new Map([...newPaths].map(([old, found]) => [old, new Filename(found)]));
    let kept: string[] = [];
    this.scene.edit('Relink', () => (kept = renameAssets(doc, newNames)));
    return kept.map(keptByPlugin);
  }

  private listPaths(): string[] {
    return this.assets
      .list()
      .flatMap(({ source }) => (source instanceof Filename ? source.path : []));
  }

  private choose(mode: 'open' | 'folder', title: string): Promise<string | null> {
    const folder = this.sceneFiles.imageFolder;
    return this.prompts.chooseFile({ mode, title, folder, extensions: [] });
  }

  private checkStillOpen(doc: BaseDocument): void {
    if (doc !== this.scene.doc)
      throw new PlinthError('illegal-state', 'The scene was closed before the work was done');
  }

  private tell(text: string, details: readonly string[]): void {
    this.prompts.notify(
      details.length > 0 ? { severity: 'warning', text, details } : { severity: 'info', text },
    );
  }
}

async function readImage(source: ImageSource, purpose: string): Promise<Uint8Array> {
  try {
    const bytes = await readImageSource(source);
    if (looksLikeImage(bytes)) return bytes;
    throw new PlinthError('wrong-format', 'it is not a kind of image that Plinth reads');
  } catch (error) {
    throw withContext(`Cannot ${purpose} ${imageName(source)}`, error);
  }
}

/** Other programs go by the ending, which an embedded image's name may lack. */
function withImageEnding(name: string, bytes: Uint8Array): string {
  const format = sniffImageFormat(bytes);
  const endings = format ? IMAGE_FORMATS[format].extensions : [];
  const [usual] = endings;
  return !usual || endings.includes(new Filename(name).getSuffix()) ? name : `${name}.${usual}`;
}
