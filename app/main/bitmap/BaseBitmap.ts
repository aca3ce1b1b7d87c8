import { BaseContainer } from '../../shared/data/BaseContainer';
import type { GeData } from '../../shared/data/GeData';
import { Vector } from '../../shared/data/Vector';
import { PlinthError } from '../../shared/PlinthError';
import { type ColorMode, colorModeOf, findLayout } from './colorModes';
import { checkPixelLimit } from './pixelLimit';
import { hasAlpha, type Raster, SAMPLE_TYPES, type Samples, samplesOf } from './Raster';

/** For `setData`: how many of the bitmap's pixels a user area draws on each of its own. */
export const BASEBITMAP_DATA_GUIPIXELRATIO = 1003;

const EMPTY: Raster = {
  width: 0,
  height: 0,
  channels: 3,
  sampleType: 'uint8',
  bitsPerChannel: 8,
  isLinear: false,
  iccProfile: null,
  bytes: new Uint8Array(0),
};

/** An image in memory. Pixel values run from 0 to 255 at every depth; float pixels may lie beyond. */
export class BaseBitmap {
  private raster = EMPTY;
  private samples: Samples = samplesOf(EMPTY);
  private dirty = 0;
  private readonly data = new BaseContainer();

  /** @internal Takes the buffer over. */
  static fromRaster(raster: Raster): BaseBitmap {
    return new BaseBitmap().adopt(raster);
  }

  /** Replaces the content with black, transparent where there is alpha. `depth` is bits a pixel, or a mode. */
  init(width: number, height: number, depth: number | ColorMode = 24): this {
    const layout = findLayout(depth);
    if (!layout) throw new PlinthError('invalid-argument', `A bitmap has no depth ${depth}`);
    if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
      throw new PlinthError('invalid-argument', `A bitmap cannot be ${width} x ${height} pixels`);
    }
    checkPixelLimit(width, height);
    const { bits } = SAMPLE_TYPES[layout.sampleType];
    return this.adopt({
      ...layout,
      width,
      height,
      bitsPerChannel: bits,
      isLinear: layout.sampleType === 'float32' && layout.channels >= 3,
      iccProfile: null,
      bytes: new Uint8Array(width * height * layout.channels * (bits / 8)),
    });
  }

  /** The width; 0 until the bitmap is initialised. */
  getBw(): number {
    return this.raster.width;
  }

  getBh(): number {
    return this.raster.height;
  }

  /** Bits a pixel, alpha included. */
  getBt(): number {
    return this.raster.channels * SAMPLE_TYPES[this.raster.sampleType].bits;
  }

  getColorMode(): ColorMode {
    return colorModeOf(this.raster);
  }

  hasAlpha(): boolean {
    return hasAlpha(this.raster);
  }

  /** Rises with every change. */
  getDirty(): number {
    return this.dirty;
  }

  getClone(): BaseBitmap {
    const clone = BaseBitmap.fromRaster({
      ...this.raster,
      bytes: new Uint8Array(this.raster.bytes),
    });
    clone.data.mergeContainer(this.data);
    return clone;
  }

  getData(id: number): GeData {
    return this.data.getData(id);
  }

  setData(id: number, data: GeData): void {
    this.data.setData(id, data);
  }

  /** Gives every pixel the colour, and leaves its alpha. */
  clear(red: number, green: number, blue: number): void {
    this.setPixel(0, 0, red, green, blue);
    const { samples } = this;
    const { channels } = this.raster;
    for (let at = channels; at < samples.length; at += channels)
      samples.copyWithin(at, 0, channels < 3 ? 1 : 3);
  }

  /** Red, green and blue as whole numbers within 0 to 255. */
  getPixel(x: number, y: number): Vector {
    return this.getPixelDirect(x, y).map(roundToByte);
  }

  /** Red, green and blue at full precision. */
  getPixelDirect(x: number, y: number): Vector {
    const at = this.offsetOf(x, y);
    if (this.raster.channels < 3) return new Vector(this.read(at));
    return new Vector(this.read(at), this.read(at + 1), this.read(at + 2));
  }

  /** A grey bitmap takes the colour's luma. */
  setPixel(x: number, y: number, red: number, green: number, blue: number): void {
    const at = this.offsetOf(x, y);
    const luma = green + 0.2126 * (red - green) + 0.0722 * (blue - green);
    this.write(at, this.raster.channels < 3 ? [luma] : [red, green, blue]);
  }

  /** 255 is opaque, as is every pixel of a bitmap without alpha. */
  getAlphaPixel(x: number, y: number): number {
    const at = this.offsetOf(x, y);
    return this.hasAlpha() ? this.read(at + this.raster.channels - 1) : 255;
  }

  setAlphaPixel(x: number, y: number, alpha: number): void {
    if (!this.hasAlpha()) throw new PlinthError('illegal-state', 'The bitmap has no alpha channel');
    this.write(this.offsetOf(x, y) + this.raster.channels - 1, [alpha]);
  }

  /** @internal The bitmap's own buffer: read it, never change it. */
  getRaster(): Raster {
    return this.raster;
  }

  private adopt(raster: Raster): this {
    this.raster = raster;
    this.samples = samplesOf(raster);
    this.dirty++;
    return this;
  }

  private offsetOf(x: number, y: number): number {
    const { width, height, channels } = this.raster;
    if (x >>> 0 !== x || y >>> 0 !== y || x >= width || y >= height) {
      throw new PlinthError(
        'invalid-argument',
        `A bitmap of ${width} x ${height} has no pixel at ${x}, ${y}`,
      );
    }
    return (y * width + x) * channels;
  }

  private read(at: number): number {
    return ((this.samples[at] ?? 0) * 255) / SAMPLE_TYPES[this.raster.sampleType].white;
  }

  private write(at: number, values: readonly number[]): void {
    const { sampleType } = this.raster;
    const { white, bits } = SAMPLE_TYPES[sampleType];
    const scaled = values.map((value) => (value * white) / 255);
    const fit = (value: number): number => Math.round(Math.min(Math.max(value, 0), white));
    this.samples.set(sampleType === 'float32' ? scaled : scaled.map(fit), at);
    // An edit may use all the precision that the buffer has, whatever its file had.
    if (this.raster.bitsPerChannel !== bits) this.raster = { ...this.raster, bitsPerChannel: bits };
    this.dirty++;
  }
}

function roundToByte(value: number): number {
  return Math.round(Math.min(Math.max(value, 0), 255));
}
