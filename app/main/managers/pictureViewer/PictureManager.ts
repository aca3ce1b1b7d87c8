import path from 'node:path';
import { Filename } from '../../../shared/data/Filename';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import type { DroppedFile } from '../../../shared/protocol/appMessages';
import * as bfm from '../../../shared/protocol/pictureMessages';
import { imageName, type ImageSource } from '../../../shared/scene/Texture';
import { BaseBitmap } from '../../bitmap/BaseBitmap';
import { codec } from '../../bitmap/codecClient/CodecClient';
import { convertImageFile } from '../../bitmap/write/convertImageFile';
import { IMAGE_EXTENSIONS } from '../../bitmap/imageFormats';
import { readImageSource } from '../../bitmap/read/readImageSource';
import { saveImage, WRITABLE_EXTENSIONS } from '../../bitmap/write/saveImage';
import { sortDroppedFiles } from '../../editor/drops/sortDroppedFiles';
import type { SceneFiles } from '../../editor/SceneFiles';
import { Manager, type ManagerContext } from '../Manager';
import { storedValues } from './describePicture';
import { drawTile } from './drawTile';
import type { PictureViewer } from './PictureViewer';
import { showImage } from './showBitmap';

export class PictureManager extends Manager {
  private isSubscribed = false;

  constructor(
    context: ManagerContext,
    private readonly viewer: PictureViewer,
    private readonly sceneFiles: SceneFiles,
  ) {
    super(context, 'pictures');
    const { channel } = this;
    this.watch(viewer.changed);
    this.watch(viewer.needed, (comesToFront) =>
      channel.post(bfm.BFM_PICTURES_REVEAL, { comesToFront }),
    );
    channel.handle(bfm.BFM_PICTURES_SUBSCRIBE, () => {
      this.isSubscribed = true;
      codec.start();
      this.invalidate();
    });
    channel.handle(bfm.BFM_PICTURES_OPEN, () => this.open());
    channel.handle(bfm.BFM_PICTURES_SAVE, () => this.save());
    channel.handle(bfm.BFM_PICTURES_DROP, async ({ payload }) => {
      if (payload.kind === 'files') await this.showAll(await listImages(payload.files));
    });
    channel.handle(bfm.BFM_PICTURES_SELECT, ({ side, entry, layer }) =>
      viewer.select(side, entry, layer),
    );
    channel.handle(bfm.BFM_PICTURES_REMOVE, ({ entry }) => viewer.remove(entry));
    channel.handle(bfm.BFM_PICTURES_TILE, ({ picture, minus, place, look }) => {
      const pyramid = viewer.pictureOf(picture)?.pyramid;
      const other = minus === null ? null : (viewer.pictureOf(minus)?.pyramid ?? null);
      return pyramid && (minus === null || other) ? drawTile(pyramid, other, place, look) : null;
    });
    channel.handle(bfm.BFM_PICTURES_PROBE, ({ picture, x, y }) => {
      const shown = viewer.pictureOf(picture);
      return shown && storedValues(shown.raster, x - shown.x, y - shown.y);
    });
  }

  protected flush(): void {
    if (this.isSubscribed) this.channel.post(bfm.BFM_PICTURES_STATE, { state: this.viewer.state });
  }

  private get folder(): string {
    const source = this.viewer.sides.a?.entry.source;
    return source instanceof Filename ? path.dirname(source.path) : this.sceneFiles.folder;
  }

  private async open(): Promise<void> {
    const filePath = await this.context.prompts.chooseFile({
      mode: 'open',
      title: 'Open Image',
      folder: this.folder,
      extensions: IMAGE_EXTENSIONS,
    });
    if (filePath !== null) showImage(new Filename(filePath));
  }

  /** Only one of many is shown, so the others are proved before they join the history. */
  private async showAll(images: readonly ImageSource[]): Promise<void> {
    const [first] = images;
    if (!first) throw new PlinthError('not-found', 'There is no image in what was dropped');
    if (images.length === 1) {
      showImage(first);
      return;
    }
    const { prompts } = this.context;
    const sound: ImageSource[] = [];
    const details: string[] = [];
    await prompts.runTask('Reading images', async (signal, report) => {
      for (const [index, image] of images.entries()) {
        report(index / images.length);
        try {
          await codec.run('inspect', { bytes: await readImageSource(image) }, { signal });
          sound.unshift(image);
        } catch (error) {
          signal.throwIfAborted();
          details.push(`${imageName(image)}: ${messageOf(error)}`);
        }
      }
    });
    const shown = sound.pop();
    for (const source of sound) this.viewer.add({ name: imageName(source), source });
    if (shown) showImage(shown);
    if (details.length > 0)
      prompts.notify({ severity: 'warning', text: 'Some files cannot be shown', details });
  }

  private async save(): Promise<void> {
    const { prompts } = this.context;
    const shown = this.viewer.sides.a;
    const raster = shown?.picture?.raster;
    if (!shown || !raster) throw new PlinthError('illegal-state', 'There is no picture to save');
    const extension = raster.sampleType === 'float32' ? 'exr' : 'png';
    const filePath = await prompts.chooseFile({
      mode: 'save',
      title: 'Save Image As',
      folder: this.folder,
      name: `${new Filename(shown.entry.name).getStem()}.${extension}`,
      extensions: [...new Set([extension, ...WRITABLE_EXTENSIONS])],
    });
    if (filePath === null) return;
    const name = path.basename(filePath);
    const { source, bitmap } = shown.entry;
    const picture = BaseBitmap.fromRaster(raster);
    const isWhole = shown.state.layer === null;
    const details = await prompts.runTask(`Saving ${name}`, async (signal) =>
      isWhole && !('sampleType' in source)
        ? convertImageFile(await readImageSource(source), picture, filePath, { signal })
        : saveImage((isWhole && bitmap) || picture, filePath, { signal }),
    );
    const severity = details.length > 0 ? 'warning' : 'info';
    prompts.notify({ severity, text: `Saved ${name}`, details });
  }
}

async function listImages(files: readonly DroppedFile[]): Promise<ImageSource[]> {
  const { others } = await sortDroppedFiles(files);
  return Promise.all(
    others.map(async (file) =>
      // The copy lets go of the message that the bytes came in.
      file.path === null
        ? { name: file.name, bytes: new Uint8Array(await file.read()) }
        : new Filename(file.path),
    ),
  );
}
