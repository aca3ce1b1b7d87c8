import { Vector } from '../../shared/data/Vector';
import { PlinthError } from '../../shared/PlinthError';
import { copyRaster, isShared } from './BitmapContent';
import { PIXELCNT } from './bitmapIds';
import { type ColorMode, colorModeOf, requireLayout } from './color/colorModes';
import {
  applyAlpha,
  asStored,
  dither,
  type Line,
  lumaOf,
  newLine,
  readLine,
  writeLine,
} from './pixels/lines';
import { checkInside } from './pixels/Rectangle';
import {
  bytesOf,
  hasAlpha,
  type Raster,
  SAMPLE_TYPES,
  type Samples,
  samplesOf,
} from './pixels/Raster';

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

/** A bitmap's size and mode, and access to its pixels and lines. */
export abstract class BitmapPixels {
  /** @internal */
  protected raster = EMPTY;
  private samples: Samples = samplesOf(EMPTY);
  private dirty = 0;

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

  /** Bytes a line. */
  getBpz(): number {
    return (this.getBw() * this.getBt()) / 8;
  }

  getColorMode(): ColorMode {
    return colorModeOf(this.raster);
  }

  hasAlpha(): boolean {
    return hasAlpha(this.raster);
  }

  /** True for an EXR's colour, which is stored, read and written multiplied by its alpha. */
  isPremultiplied(): boolean {
    return this.raster.isPremultiplied ?? false;
  }

  /** Rises with every change. */
  getDirty(): number {
    return this.dirty;
  }

  setDirty(): void {
    this.dirty++;
  }

  /** Red, green and blue as whole numbers within 0 to 255. */
  getPixel(x: number, y: number): Vector {
    return this.getPixelDirect(x, y).map((value) => Math.round(Math.min(Math.max(value, 0), 255)));
  }

  /** Red, green and blue at full precision. */
  getPixelDirect(x: number, y: number): Vector {
    const { channels } = this.getRaster();
    const at = this.indexOf(x, y) * channels;
    const read = (part: number): number => this.fromSample(this.samples[at + part]);
    return channels < 3 ? new Vector(read(0)) : new Vector(read(0), read(1), read(2));
  }

  /** A grey bitmap takes the colour's luma. */
  setPixel(x: number, y: number, red: number, green: number, blue: number): void {
    const at = this.indexOf(x, y) * this.raster.channels;
    this.edit();
    this.samples.set(this.toSamples(red, green, blue), at);
  }

  /** Reads `count` pixels of a line into a buffer of the mode's type, at that type's own scale. */
  getPixelCnt(
    x: number,
    y: number,
    count: number,
    buffer: Samples,
    mode: ColorMode,
    flags: number = PIXELCNT.NONE,
  ): void {
    const target = this.wrapBuffer(x, y, count, buffer, mode);
    const line = readLine(asStored(this.getRaster()), x, y, newLine(count));
    const toApply = this.isPremultiplied() ? flags & ~PIXELCNT.APPLYALPHA : flags;
    applyFlags(line, x, y, toApply, target);
    writeLine(target, 0, 0, line);
  }

  /** The reverse of `getPixelCnt`. A mode without alpha leaves the bitmap's alpha as it is. */
  setPixelCnt(
    x: number,
    y: number,
    count: number,
    buffer: Samples,
    mode: ColorMode,
    flags: number = PIXELCNT.NONE,
  ): void {
    const source = this.wrapBuffer(x, y, count, buffer, mode);
    const target = asStored(this.edit());
    const line = readLine(source, 0, 0, newLine(count));
    applyFlags(line, x, y, flags, target);
    if (hasAlpha(target) && !hasAlpha(source)) {
      const old = readLine(target, x, y, newLine(count));
      for (let at = 3; at < line.length; at += 4) line[at] = old[at] ?? 0;
    }
    writeLine(target, x, y, line);
  }

  /** @internal The bitmap's own buffer: read it, never change it. */
  getRaster(): Raster {
    return this.raster;
  }

  /** @internal Comes before every change of pixels, and gives the raster to change. */
  protected edit(): Raster {
    this.beginChange();
    if (isShared(this.raster)) this.adopt(copyRaster(this.raster));
    const { bits } = SAMPLE_TYPES[this.raster.sampleType];
    // An edit may use all the precision that the buffer has, whatever its file had.
    if (this.raster.bitsPerChannel !== bits) this.raster = { ...this.raster, bitsPerChannel: bits };
    return this.raster;
  }

  /** @internal Enough by itself where the pixels are replaced whole. */
  protected beginChange(): void {
    this.setDirty();
  }

  /** @internal */
  protected adopt(raster: Raster = EMPTY): void {
    this.raster = raster;
    this.samples = samplesOf(raster);
  }

  /** @internal */
  protected indexOf(x: number, y: number): number {
    const { width, height } = this.raster;
    if (x >>> 0 !== x || y >>> 0 !== y || x >= width || y >= height) {
      throw new PlinthError(
        'invalid-argument',
        `A bitmap of ${width} x ${height} has no pixel at ${x}, ${y}`,
      );
    }
    return y * width + x;
  }

  /** @internal */
  protected fromSample(sample = 0): number {
    return (sample * 255) / SAMPLE_TYPES[this.raster.sampleType].white;
  }

  /** @internal */
  protected toSample(value: number): number {
    const { sampleType } = this.raster;
    const { white } = SAMPLE_TYPES[sampleType];
    const scaled = (value * white) / 255;
    return sampleType === 'float32' ? scaled : Math.round(Math.min(Math.max(scaled, 0), white));
  }

  /** @internal */
  protected toSamples(red: number, green: number, blue: number): number[] {
    const values = this.raster.channels < 3 ? [lumaOf(red, green, blue)] : [red, green, blue];
    return values.map((value) => this.toSample(value));
  }

  private wrapBuffer(
    x: number,
    y: number,
    count: number,
    buffer: Samples,
    mode: ColorMode,
  ): Raster {
    checkInside(this.raster, { x, y, width: count, height: 1 });
    const layout = requireLayout(mode);
    const { View } = SAMPLE_TYPES[layout.sampleType];
    const length = count * layout.channels;
    if (!(buffer instanceof View) || buffer.length < length) {
      throw new PlinthError(
        'invalid-argument',
        `A line of ${count} in ${mode} needs a ${View.name} of ${length}`,
      );
    }
    return { ...EMPTY, ...layout, width: count, height: 1, bytes: bytesOf(buffer) };
  }
}

function applyFlags(line: Line, x: number, y: number, flags: number, { sampleType }: Raster): void {
  if (PIXELCNT.has(flags, PIXELCNT.APPLYALPHA)) applyAlpha(line);
  if (PIXELCNT.has(flags, PIXELCNT.DITHERING) && sampleType !== 'float32')
    dither(line, x, y, SAMPLE_TYPES[sampleType].white);
}
