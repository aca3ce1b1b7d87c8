import { codeOf, messageOf, PlinthError, withContext } from '../../../shared/PlinthError';
import type { LayerRow, SideState } from '../../../shared/protocol/pictureMessages';
import type { ImageSource } from '../../../shared/scene/Texture';
import { codec } from '../../bitmap/CodecClient';
import { decodeImage, listImageLayers } from '../../bitmap/decodeImage';
import { contentKey, imageCache } from '../../bitmap/ImageCache';
import type { Raster } from '../../bitmap/Raster';
import { readImageSource } from '../../bitmap/readImageSource';
import type { UserPrompts } from '../../gui/UserPrompts';
import { buildPyramid, type Pyramid } from './buildPyramid';
import { describePicture } from './describePicture';

export interface HistoryEntry {
  readonly id: number;
  readonly name: string;
  readonly source: ImageSource | Raster;
  /** A bitmap's. Those of a file are read from it. */
  readonly layers?: readonly { readonly row: LayerRow; readonly raster: Raster }[];
}

const PREVIEW_SIZE = 1024;

/** One entry of the history, or one of its layers, on its way to the screen. */
export class PictureLoad {
  pyramid: Pyramid | null = null;
  private readonly controller = new AbortController();

  constructor(
    readonly entry: HistoryEntry,
    public state: SideState,
    private readonly onChange: () => void,
  ) {}

  /** Never rejects: a failure is shown. */
  async run(prompts: UserPrompts): Promise<void> {
    const { name } = this.entry;
    try {
      const pyramid = await prompts.runTask(`Opening ${name}`, (signal, report) => {
        signal.addEventListener('abort', () => this.cancel());
        return this.load(report);
      });
      this.pyramid = pyramid;
      this.update({ picture: describePicture(pyramid[0]), preview: null });
    } catch (error) {
      const failure = withContext(`Cannot show ${name}`, error);
      const isCancelled = codeOf(error) === 'cancelled';
      const problem = isCancelled ? `Opening ${name} was cancelled.` : messageOf(failure);
      this.update({ problem, preview: null });
      if (!this.controller.signal.aborted) prompts.reportError(failure);
    }
  }

  cancel(): void {
    this.controller.abort(new PlinthError('cancelled', 'it was cancelled'));
  }

  private async load(report: (shareDone: number) => void): Promise<Pyramid> {
    const { id, source, layers: held = [] } = this.entry;
    const { signal } = this.controller;
    const { layer } = this.state;
    const obtain = (key: string, read: () => Promise<Raster>): Promise<Pyramid> =>
      imageCache.obtain(
        `pyramid ${key}`,
        async () => buildPyramid(await read(), signal, report),
        (levels) => levels.reduce((sum, { bytes }) => sum + bytes.length, 0),
      );
    if ('sampleType' in source) {
      this.update({ layers: held.map(({ row }) => row) });
      const raster = held[layer ?? -1]?.raster ?? source;
      return obtain(`entry ${id} ${String(layer)}`, () => Promise.resolve(raster));
    }

    const bytes = await readImageSource(source);
    const key = await contentKey(bytes);
    const pyramid = await obtain(`${key} ${String(layer)}`, async () => {
      if (layer === null) void this.showPreview(bytes);
      return (await decodeImage(bytes, { signal, layer: layer ?? undefined })).getRaster();
    });
    // The rows take next to no room, but listing them sends the whole file to the codec.
    const layers = await imageCache.obtain(
      `layers ${key}`,
      () => listLayerRows(bytes),
      (rows) => JSON.stringify(rows).length,
    );
    this.update({ layers });
    return pyramid;
  }

  private async showPreview(bytes: Uint8Array): Promise<void> {
    const input = { bytes, maxSize: PREVIEW_SIZE, content: 'color' } as const;
    // The decoding reports whatever is wrong with the file.
    const preview = await codec.run('preview', input, this.controller).catch(() => null);
    if (!this.state.picture && !this.state.problem) this.update({ preview });
  }

  private update(change: Partial<SideState>): void {
    this.state = { ...this.state, ...change };
    this.onChange();
  }
}

async function listLayerRows(bytes: Uint8Array): Promise<LayerRow[]> {
  const layers = await listImageLayers(bytes);
  return layers.map(({ name, isFolder, parent }) => {
    let depth = 0;
    for (let above = parent; above !== null; above = layers[above]?.parent ?? null) depth++;
    return { name, depth, isFolder };
  });
}
