import type { BaseBitmap } from '../BaseBitmap';
import { IMAGE_FORMATS } from '../imageFormats';
import { MultipassBitmap } from '../layers/MultipassBitmap';
import { hasAlpha, type Raster, SAMPLE_TYPES } from '../pixels/Raster';
import { WRITABLE_FORMATS, type WritableFormat } from './writableFormats';

/** What is lost beside the picture's own pixels. */
export function listBitmapLosses(bitmap: BaseBitmap, keepsLayers: boolean): string[] {
  const losses: string[] = [];
  const { bitsPerChannel, sampleType } = bitmap.getRaster();
  if (bitsPerChannel > SAMPLE_TYPES[sampleType].bits)
    losses.push(`The conversion to RGB cut the depth from ${bitsPerChannel} to 8 bits a channel.`);
  if (!keepsLayers && hasLayers(bitmap))
    losses.push('The layers were merged into one picture. EXR, PSD and a HyperFile keep them.');
  if (bitmap.getChannels().some((channel) => channel > 0))
    losses.push('The extra alpha channels were dropped. A HyperFile keeps them.');
  return losses;
}

export function hasLayers(bitmap: BaseBitmap): bitmap is MultipassBitmap {
  if (!(bitmap instanceof MultipassBitmap)) return false;
  const layers = bitmap.getLayers();
  return layers.length > 1 || layers.some((one) => one.kind === 'alpha' || one.getLayerCount() > 0);
}

export function listSaveBitLosses(source: Raster, saved: Raster): string[] {
  const losses: string[] = [];
  const { bits } = SAMPLE_TYPES[saved.sampleType];
  if (heldBits(source) > bits || (source.sampleType === 'float32' && bits < 32))
    losses.push(`The save bits cut the depth to ${bits} bits a channel.`);
  if (hasAlpha(source) && !hasAlpha(saved))
    losses.push('The save bits left out the alpha channel.');
  return losses;
}

export function listFormatLosses(raster: Raster, format: WritableFormat): string[] {
  const { name } = IMAGE_FORMATS[format];
  const holds = WRITABLE_FORMATS[format];
  const losses: string[] = [];
  if (raster.sampleType === 'float32' && holds.maxBits < 32) {
    losses.push(
      `${name} holds no float samples: they were clipped to 0..1 and cut to ${holds.maxBits} bits a channel. EXR and TIFF keep them.`,
    );
  } else if (heldBits(raster) > holds.maxBits) {
    losses.push(
      `The depth was cut from ${raster.bitsPerChannel} to ${holds.maxBits} bits a channel, the most that ${name} holds. PNG and TIFF keep it.`,
    );
  }
  if (format === 'hdr')
    losses.push(`${name} holds about 8 bits of precision and no negative values. EXR keeps both.`);
  if (raster.iccProfile && !keepsProfile(raster, format))
    losses.push(`${name} cannot hold the colour profile here: the colours were converted to sRGB.`);
  if (hasAlpha(raster) && !holds.hasAlpha)
    losses.push(`${name} holds no alpha: the alpha channel was dropped. PNG keeps it.`);
  return losses;
}

export function keepsProfile({ sampleType }: Raster, format: WritableFormat): boolean {
  if (format === 'tiff') return sampleType !== 'float32';
  return ['png', 'jpeg', 'webp', 'avif'].includes(format);
}

function heldBits({ bitsPerChannel, sampleType }: Raster): number {
  return Math.min(bitsPerChannel, SAMPLE_TYPES[sampleType].bits);
}
