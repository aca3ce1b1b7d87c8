import { Filename } from '../../../shared/data/Filename';
import { codeOf, messageOf, PlinthError, withContext } from '../../../shared/PlinthError';
import type { LayerRow, SideState } from '../../../shared/protocol/pictureMessages';
import type { Pixels } from '../../../shared/protocol/pixels';
import type { ImageSource } from '../../../shared/scene/Texture';
import type { BaseBitmap } from '../../bitmap/BaseBitmap';
import { codec } from '../../bitmap/codecClient/CodecClient';
import { type ImageLayer, listImageLayers } from '../../bitmap/read/decodeImage';
import { contentKey, imageCache } from '../../bitmap/read/ImageCache';
import type { Raster } from '../../bitmap/pixels/Raster';
import { readImageSource } from '../../bitmap/read/readImageSource';
import { runInSlices } from '../../files/pacing/slicedWork';
import type { ReportProgress, UserPrompts } from '../../gui/UserPrompts';
import { FileStates } from '../assets/FileStates';
import { buildPyramid, type Pyramid } from './buildPyramid';
import { describePicture } from './describePicture';
import { type PlacedRaster, placeLayer } from './placeLayer';

export interface HistoryEntry {
  readonly id: number;
  readonly name: string;
  readonly source: ImageSource | Raster;
  /** A bitmap's. Those of a file are read from it. */
  readonly layers?: readonly (PlacedRaster & { readonly row: LayerRow })[];
  /** What the source and the layers belong to, for saving them together. */
  readonly bitmap?: BaseBitmap;
}

/** The stored pixels, and a pyramid of the whole image's size that shows them in their place. */
export interface Picture extends PlacedRaster {
  readonly pyramid: Pyramid;
}

/** One entry of the history, or one of its layers, on its way to the screen. */
export class PictureLoad {
  private readonly controller = new AbortController();
  private readonly file = new FileStates();

  /** A `picture` that is given stays on show until this one is there. */
  constructor(
    readonly entry: HistoryEntry,
    public state: SideState,
    private readonly onChange: () => void,
    public picture: Picture | null = null,
  ) {}

  /** Never rejects: a failure is shown. */
  async run(prompts: UserPrompts, onFailure?: (error: unknown) => void): Promise<void> {
    const { name } = this.entry;
    try {
      const picture = await prompts.runTask(`Opening ${name}`, (signal, report) => {
        signal.addEventListener('abort', () => this.cancel());
        return this.load(report);
      });
      const facts = await runInSlices(describePicture(picture.raster));
      this.picture = picture;
      const [{ width, height }] = picture.pyramid;
      this.update({ picture: { ...facts, width, height }, preview: null });
    } catch (error) {
      const failure = withContext(`Cannot show ${name}`, error);
      const isCancelled = codeOf(error) === 'cancelled';
      const problem = isCancelled ? `Opening ${name} was cancelled.` : messageOf(failure);
      this.picture = null;
      this.update({ problem, picture: null, preview: null });
      if (!this.controller.signal.aborted) onFailure?.(failure);
    }
  }

  cancel(): void {
    this.controller.abort(new PlinthError('cancelled', 'it was cancelled'));
  }

  /** Whether its file is no longer as it was when first asked. */
  async hasFileChanged(): Promise<boolean> {
    const { source } = this.entry;
    return source instanceof Filename && (await this.file.look([source.path])).length > 0;
  }

  private async load(report: ReportProgress): Promise<Picture> {
    const { id, source, layers: held = [] } = this.entry;
    const { signal } = this.controller;
    const obtain = (
      key: string,
      read: () => Promise<PlacedRaster>,
      size?: Pick<Raster, 'width' | 'height'>,
    ): Promise<Picture> =>
      imageCache.obtain(
        `picture ${key}`,
        async () => {
          const { raster, x, y } = await read();
          report(null, 'building tiles');
          const placed = await placeLayer({ raster, x, y }, size ?? raster, signal);
          const pyramid = await buildPyramid(placed, signal, (share) =>
            report(share, 'building tiles'),
          );
          return { raster, x, y, pyramid };
        },
        ({ raster, pyramid }) =>
          [...new Set([raster, ...pyramid])].reduce((sum, { bytes }) => sum + bytes.length, 0),
      );
    if ('sampleType' in source) {
      this.update({ layers: held.map(({ row }) => row) });
      const shown = held[this.state.layer ?? -1] ?? { raster: source, x: 0, y: 0 };
      return obtain(
        `entry ${id} ${String(this.state.layer)}`,
        () => Promise.resolve(shown),
        source,
      );
    }

    report(null, 'reading the file');
    await this.hasFileChanged();
    const bytes = await readImageSource(source);
    const key = await contentKey(bytes);
    const decode = (layer?: number): Promise<Raster> => {
      report(null, 'decoding');
      const onReceive = (share: number): void => report(share, 'receiving pixels');
      const onPreview = (preview: Pixels): void => this.update({ preview });
      const wantsPreview = this.state.layer === null && !this.picture;
      return codec.run('decode', { bytes, layer, wantsPreview }, { signal, onReceive, onPreview });
    };
    let whole: Picture | undefined;
    const obtainWhole = async (): Promise<Picture> =>
      (whole ??= await obtain(key, async () => ({ raster: await decode(), x: 0, y: 0 })));
    // This takes next to no room, but finding it out sends the whole file to the codec.
    const { layers, ...size } = await imageCache.obtain(
      `outline ${key}`,
      async () => {
        const { width, height } = (await obtainWhole()).raster;
        report(null, 'listing layers');
        return { width, height, layers: await listImageLayers(bytes) };
      },
      (outline) => JSON.stringify(outline).length,
    );
    // A file that has changed may no longer have the layer.
    const place = layers[this.state.layer ?? -1];
    const layer = place && !place.isFolder ? this.state.layer : null;
    this.update({ layer, layers: listLayerRows(layers) });
    if (!place || layer === null) return obtainWhole();
    return obtain(`${key} ${layer}`, async () => ({ ...place, raster: await decode(layer) }), size);
  }

  private update(change: Partial<SideState>): void {
    this.state = { ...this.state, ...change };
    this.onChange();
  }
}

function listLayerRows(layers: readonly ImageLayer[]): LayerRow[] {
  return layers.map(({ name, isFolder, parent }) => {
    let depth = 0;
    for (let above = parent; above !== null; above = layers[above]?.parent ?? null) depth++;
    return { name, depth, isFolder };
  });
}
