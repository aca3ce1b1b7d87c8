import { PlinthError } from '../../shared/PlinthError';
import { BitmapDrawing } from './BitmapDrawing';
import { channelCountOf } from './color/colorModes';
import { blankRaster } from './pixels/blankRaster';
import { convertLayout, copyChannel } from './pixels/copyPixels';
import { type Raster, SAMPLE_TYPES, samplesOf } from './pixels/Raster';

export const EXTRA_CHANNELS = [1, 2, 3] as const;

/** A bitmap's alpha channels. Number 0 is the internal one, which is part of the mode and is saved to image files. */
export abstract class BitmapChannels extends BitmapDrawing {
  /** @internal By number. Each is grey, of the bitmap's size and sample type. */
  protected extraChannels = new Map<number, Raster>();

  /** Adds an opaque channel and returns its number, which stays the same until it is removed. */
  addChannel(isInternal = true): number {
    const taken = this.getChannels();
    const channel = (isInternal ? [0] : EXTRA_CHANNELS).find((free) => !taken.includes(free));
    if (channel === undefined) {
      const kind = isInternal ? 'its internal alpha channel' : 'three extra alpha channels';
      throw new PlinthError('illegal-state', `The bitmap already has ${kind}`);
    }
    const raster = this.edit();
    if (isInternal) this.setInternalAlpha(true);
    else {
      const alpha = blankChannel(raster);
      samplesOf(alpha).fill(SAMPLE_TYPES[alpha.sampleType].white);
      this.extraChannels.set(channel, alpha);
    }
    return channel;
  }

  removeChannel(channel: number): void {
    this.holderOf(channel);
    this.edit();
    if (channel === 0) this.setInternalAlpha(false);
    else this.extraChannels.delete(channel);
  }

  /** The numbers of the alpha channels, rising. */
  getChannels(): number[] {
    const extra = EXTRA_CHANNELS.filter((channel) => this.extraChannels.has(channel));
    return this.hasAlpha() ? [0, ...extra] : extra;
  }

  getChannelCount(): number {
    return this.getChannels().length;
  }

  /** 255 is opaque, as is every pixel of a bitmap without an internal channel. */
  getAlphaPixel(x: number, y: number, channel = 0): number {
    const index = this.indexOf(x, y);
    if (channel === 0 && !this.hasAlpha()) return 255;
    const holder = this.holderOf(channel);
    return this.fromSample(samplesOf(holder)[(index + 1) * holder.channels - 1]);
  }

  setAlphaPixel(x: number, y: number, alpha: number, channel = 0): void {
    const index = this.indexOf(x, y);
    const holder = this.editChannel(channel);
    samplesOf(holder)[(index + 1) * holder.channels - 1] = this.toSample(alpha);
  }

  /** @internal */
  protected readChannel(channel: number): Raster {
    const holder = this.holderOf(channel);
    const grey = blankChannel(holder);
    copyChannel(holder, holder.channels - 1, grey, 0);
    return grey;
  }

  /** @internal */
  protected writeChannel(channel: number, source: Raster): void {
    const holder = this.holderOf(channel);
    if (source.width !== holder.width || source.height !== holder.height) {
      throw new PlinthError(
        'invalid-argument',
        `An alpha channel of ${holder.width} x ${holder.height} cannot take ${source.width} x ${source.height} pixels`,
      );
    }
    const layout = { channels: 1, sampleType: holder.sampleType } as const;
    const grey = convertLayout(source, layout, source.isLinear);
    copyChannel(grey, 0, this.editChannel(channel), holder.channels - 1);
  }

  private editChannel(channel: number): Raster {
    // A missing channel is refused before anything changes, and an edit may replace the buffer.
    this.holderOf(channel);
    this.edit();
    return this.holderOf(channel);
  }

  /** The raster whose last channel is this alpha. */
  private holderOf(channel: number): Raster {
    const holder =
      channel === 0 && this.hasAlpha() ? this.getRaster() : this.extraChannels.get(channel);
    if (holder) return holder;
    throw new PlinthError('illegal-state', `The bitmap has no alpha channel ${channel}`);
  }

  private setInternalAlpha(hasAlpha: boolean): void {
    const { raster } = this;
    const channels = channelCountOf(raster.channels < 3, hasAlpha);
    this.adopt(convertLayout(raster, { channels, sampleType: raster.sampleType }));
  }
}

function blankChannel({ width, height, sampleType }: Raster): Raster {
  return blankRaster(width, height, { channels: 1, sampleType });
}
