import { PlinthError } from '../../../shared/PlinthError';
import { BaseBitmap } from '../BaseBitmap';
import { channelCountOf, type ColorMode, requireLayout } from '../color/colorModes';
import {
  checkSettings,
  copyLayerContent,
  type LayerContent,
  type LayerKind,
  type LayerSettings,
  newLayerContent,
} from './LayerContent';
import { mergeLayers } from './mergeLayers';
import { blankRaster } from '../pixels/blankRaster';
import { type Raster, SAMPLE_TYPES } from '../pixels/Raster';

export interface NewLayer extends Partial<LayerSettings> {
  /** The child to lie directly above; null for the bottom. By default the new one is on top. */
  readonly after?: MultipassBitmap | null;
}

/**
 * An image of layers, and each of its layers, folders and alphas. The image itself is a folder.
 * A folder's pixels show its layers merged, and can only be read.
 */
export class MultipassBitmap extends BaseBitmap {
  readonly kind: LayerKind;
  private settings: LayerSettings;
  private isStale: boolean;
  private parent: MultipassBitmap | null = null;
  private readonly children: MultipassBitmap[];

  /** @internal Takes the buffers over. Plugins use `alloc`. */
  constructor(content: LayerContent) {
    super();
    this.setContent(content);
    this.kind = content.kind;
    this.settings = content.settings;
    this.isStale = content.isStale;
    this.children = content.children.map((child) => new MultipassBitmap(child));
    for (const child of this.children) child.parent = this;
  }

  /** An image with one layer of the same size and mode. */
  static alloc(width: number, height: number, depth: number | ColorMode = 24): MultipassBitmap {
    const raster = blankRaster(width, height, requireLayout(depth));
    const image = new MultipassBitmap(newLayerContent('folder', raster));
    image.addLayer({ mode: image.getColorMode() });
    return image;
  }

  /** Transparent, unless `mode` has no alpha. It has its folder's size until `init` gives it another. */
  addLayer({ mode, ...options }: NewLayer & { readonly mode?: ColorMode } = {}): MultipassBitmap {
    return this.add('layer', this.blankChild(mode), options);
  }

  addFolder(options: NewLayer = {}): MultipassBitmap {
    return this.add('folder', this.blankChild(), options);
  }

  /** A white grey bitmap. Where it is darker, this layer or folder is fainter in its own folder. */
  addAlpha(options: NewLayer = {}): MultipassBitmap {
    const { width, height, sampleType } = this.raster;
    const alpha = this.add(
      'alpha',
      blankRaster(width, height, { channels: 1, sampleType }),
      options,
    );
    alpha.clear(255, 255, 255);
    return alpha;
  }

  deleteLayer(child: MultipassBitmap): void {
    this.children.splice(this.placeOf(child), 1);
    child.setDirty();
    child.parent = null;
  }

  /** Its own layers, folders and alphas, from the bottom up. */
  getLayers(): MultipassBitmap[] {
    return [...this.children];
  }

  getLayerCount(): number {
    return this.children.length;
  }

  getLayerNum(index: number): MultipassBitmap | null {
    return this.children[index] ?? null;
  }

  /** Looks in this one and all below it. */
  findUserId(userId: number): MultipassBitmap | null {
    const found: MultipassBitmap[] = [this];
    for (const layer of found) {
      if (layer.settings.userId === userId) return layer;
      found.push(...layer.children);
    }
    return null;
  }

  getSettings(): LayerSettings {
    return { ...this.settings };
  }

  setSettings(changes: Partial<LayerSettings>): void {
    this.settings = checkSettings({ ...this.settings, ...changes });
    const isLabel = Object.keys(changes).every((key) => key === 'name' || key === 'userId');
    this.markChanged(!isLabel);
  }

  override setDirty(): void {
    this.markChanged(true);
  }

  override getClone(): MultipassBitmap {
    return new MultipassBitmap(copyLayerContent(this.getLayerContent()));
  }

  /** @internal */
  override getRaster(): Raster {
    if (this.isStale) {
      const { width, height, sampleType } = this.raster;
      // A new buffer, since a save or the Picture Viewer may still be reading the old one.
      const { bytes } = blankRaster(width, height, this.raster);
      this.adopt({ ...this.raster, bytes, bitsPerChannel: SAMPLE_TYPES[sampleType].bits });
      mergeLayers(this.getLayerContent().children, this.raster);
      this.isStale = false;
    }
    return this.raster;
  }

  /** @internal The bitmap's own buffers. */
  getLayerContent(): LayerContent {
    const { kind, settings, isStale, raster, extraChannels, data } = this;
    const children = this.children.map((child) => child.getLayerContent());
    return { kind, settings, isStale, raster, extraChannels, data, children };
  }

  /** @internal */
  protected override beginChange(): void {
    if (this.kind === 'folder')
      throw new PlinthError('illegal-state', 'A folder shows its layers; change one of those');
    super.beginChange();
  }

  private markChanged(isSeen: boolean): void {
    super.setDirty();
    if (!this.parent) return;
    this.parent.isStale ||= isSeen && this.parent.kind === 'folder';
    this.parent.markChanged(isSeen);
  }

  private blankChild(mode?: ColorMode): Raster {
    const { width, height, channels, sampleType } = this.raster;
    if (mode && mode !== this.getColorMode())
      return blankRaster(width, height, requireLayout(mode));
    const layout = { sampleType, channels: mode ? channels : channelCountOf(channels < 3, true) };
    const { isLinear, iccProfile } = this.raster;
    return { ...blankRaster(width, height, layout), isLinear, iccProfile };
  }

  private add(kind: LayerKind, raster: Raster, { after, ...settings }: NewLayer): MultipassBitmap {
    if (this.kind === 'alpha' || (this.kind === 'layer' && kind !== 'alpha'))
      throw new PlinthError('illegal-state', `The ${this.kind} can hold no ${kind}`);
    const end = after === null ? 0 : this.children.length;
    const child = new MultipassBitmap(newLayerContent(kind, raster, settings));
    this.children.splice(after ? this.placeOf(after) + 1 : end, 0, child);
    child.parent = this;
    child.setDirty();
    return child;
  }

  private placeOf(child: MultipassBitmap): number {
    const index = this.children.indexOf(child);
    if (index < 0) throw new PlinthError('not-found', `That is not a child of this ${this.kind}`);
    return index;
  }
}
