import { BaseContainer } from '../../shared/data/BaseContainer';
import type { GeData } from '../../shared/data/GeData';
import { PlinthError } from '../../shared/PlinthError';
import { runAtOnce, type SlicedWork } from '../files/pacing/slicedWork';
import { BitmapChannels } from './BitmapChannels';
import { type BitmapContent, copyContent, copyRaster } from './BitmapContent';
import { type ColorMode, requireLayout } from './color/colorModes';
import { ColorProfile } from './color/ColorProfile';
import { blankRaster } from './pixels/blankRaster';
import { convertLayout, cropRaster } from './pixels/copyPixels';
import { checkInside, type Rectangle, wholeOf } from './pixels/Rectangle';
import { type Filter, resample } from './pixels/resample';
import type { Raster } from './pixels/Raster';

export interface ScaleOptions {
  /** The part to read; by default all. */
  readonly from?: Rectangle;
  /** The part of the target to fill; by default all. */
  readonly to?: Rectangle;
  /** 256 keeps the brightness. */
  readonly intensity?: number;
}

/** An image in memory. Pixel values run from 0 to 255 at every depth; float pixels may lie beyond. */
export class BaseBitmap extends BitmapChannels {
  /** @internal */
  protected data = new BaseContainer();

  /** @internal Takes the buffer over. */
  static fromRaster(raster: Raster): BaseBitmap {
    return new BaseBitmap().reset(raster);
  }

  /** @internal Takes the buffers over. */
  static fromContent(content: BitmapContent): BaseBitmap {
    return new BaseBitmap().setContent(content);
  }

  /** Replaces the content with black, transparent where there is alpha. `depth` is bits a pixel, or a mode. */
  init(width: number, height: number, depth: number | ColorMode = 24): this {
    return this.reset(blankRaster(width, height, requireLayout(depth)));
  }

  /** Lets go of the pixels. */
  flushAll(): void {
    this.reset();
  }

  getData(id: number): GeData {
    return this.data.getData(id);
  }

  setData(id: number, data: GeData): void {
    this.data.setData(id, data);
  }

  getColorProfile(): ColorProfile {
    return ColorProfile.of(this.raster);
  }

  /** Says what the values mean, and leaves them as they are. `convertColorProfile` changes them. */
  setColorProfile(profile: ColorProfile): void {
    if (profile.isGrey() === this.raster.channels >= 3) {
      throw new PlinthError(
        'invalid-argument',
        `The profile is for ${profile.isGrey() ? 'grey' : 'RGB'}, and the bitmap is ${this.getColorMode()}`,
      );
    }
    const { isLinear, iccProfile } = profile;
    this.adopt({ ...this.raster, isLinear, iccProfile, chromaticities: undefined });
    this.setDirty();
  }

  /** A copy of an alpha channel, as a grey bitmap. */
  getChannelNum(channel: number): BaseBitmap {
    return BaseBitmap.fromRaster(this.readChannel(channel));
  }

  /** Fills an alpha channel with the grey values of a bitmap of the same size. */
  setChannelNum(channel: number, source: BaseBitmap): void {
    this.writeChannel(channel, source.getRaster());
  }

  getClone(): BaseBitmap {
    return BaseBitmap.fromContent(copyContent(this.getContent()));
  }

  getClonePart(x: number, y: number, width: number, height: number): BaseBitmap {
    const crop = (raster: Raster): Raster => cropRaster(raster, { x, y, width, height });
    return BaseBitmap.fromContent(copyContent(this.getContent(), crop));
  }

  /** A copy in another mode that looks the same: linear floats become sRGB integers, and the reverse. */
  getCloneAs(depth: number | ColorMode): BaseBitmap {
    const layout = requireLayout(depth);
    const convert = (raster: Raster, isAlpha: boolean): Raster =>
      convertLayout(raster, isAlpha ? { ...layout, channels: 1 } : layout);
    return BaseBitmap.fromContent(copyContent(this.getContent(), convert));
  }

  /** Replaces all that the target holds, its size and mode too. */
  copyTo(target: BaseBitmap): void {
    const content = copyContent(this.getContent());
    target.beginChange();
    target.setContent(content);
  }

  copyPartTo(target: BaseBitmap, x: number, y: number, width: number, height: number): void {
    const content = this.getClonePart(x, y, width, height).getContent();
    target.beginChange();
    target.setContent(content);
  }

  /** Fills an initialised bitmap with this one, filtered linearly. Without `sample` it takes the nearest pixel. */
  scaleIt(target: BaseBitmap, options: ScaleOptions & { readonly sample?: boolean } = {}): void {
    runAtOnce(this.scale(target, options.sample === false ? 'nearest' : 'linear', options));
  }

  scaleBicubic(target: BaseBitmap, options: ScaleOptions = {}): void {
    runAtOnce(this.scale(target, 'cubic', options));
  }

  /** @internal The bitmap's own buffers. */
  getContent(): BitmapContent {
    return { raster: this.getRaster(), extraChannels: this.extraChannels, data: this.data };
  }

  /** @internal */
  protected setContent({ raster, extraChannels, data }: BitmapContent): this {
    this.adopt(raster);
    this.extraChannels = new Map(extraChannels);
    this.data = data;
    return this;
  }

  private reset(raster?: Raster): this {
    this.beginChange();
    this.adopt(raster);
    this.extraChannels.clear();
    return this;
  }

  /** @internal */
  *scale(target: BaseBitmap, filter: Filter, options: ScaleOptions = {}): SlicedWork<void> {
    const { from = wholeOf(this.raster), to = wholeOf(target.raster), intensity = 256 } = options;
    checkInside(this.raster, from);
    checkInside(target.raster, to);
    const source = target === this ? copyRaster(this.raster) : this.getRaster();
    const raster = target.edit();
    yield* resample({ ...from, raster: source }, { ...to, raster }, filter, intensity / 256);
    for (const [channel, alpha] of target.extraChannels) {
      const own = this.extraChannels.get(channel);
      if (own)
        yield* resample({ ...from, raster: copyRaster(own) }, { ...to, raster: alpha }, filter);
    }
    // The values are still the source's, so a target that holds nothing else takes its profile.
    const isFilled = to.width === raster.width && to.height === raster.height;
    if (isFilled && !raster.isLinear && raster.channels < 3 === source.channels < 3)
      target.adopt({ ...raster, iccProfile: source.iccProfile });
  }
}
