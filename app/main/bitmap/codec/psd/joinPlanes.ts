import type { Psd } from 'ag-psd';
import {
  bytesOf,
  type ChannelCount,
  type Raster,
  SAMPLE_TYPES,
  type Samples,
  type SampleType,
} from '../../pixels/Raster';
import { pickChannels } from '../convertRaster';
import { cmykToSrgb } from './cmykToSrgb';

export interface PsdDocument {
  readonly psd: Psd;
  readonly bits: number;
  readonly sampleType: SampleType;
  /** 1 for grey, duotone and indexed colour, 3 for RGB and Lab, 4 for CMYK. */
  readonly colorCount: number;
  /** Its planes are turned to sRGB as they are read. */
  readonly isLab: boolean;
  readonly isLarge: boolean;
  readonly profile: Uint8Array | null;
}

export interface Planes {
  readonly width: number;
  readonly height: number;
  readonly colors: readonly Samples[];
  readonly alpha: Samples | undefined;
}

/** CMYK and indexed colour become 8-bit RGB. */
export async function joinPlanes(source: PsdDocument, planes: Planes): Promise<Raster> {
  const { width, height } = planes;
  const { palette, imageResources } = source.psd;
  let { sampleType, profile } = source;
  let { colors, alpha } = planes;
  if (source.colorCount === 4) {
    const { white } = SAMPLE_TYPES[sampleType];
    const toBytes = (plane: Samples): Uint8Array =>
      new Uint8Array(plane.map((sample) => Math.round((sample * 255) / white)));
    // Photoshop stores the paper that an ink leaves.
    const inks = bytesOf(interleave(colors.map(toBytes), 'uint8')).map((paper) => 255 - paper);
    const rgb = await cmykToSrgb(inks, width, height, profile);
    colors = [0, 1, 2].map((channel) => pickChannels(new Uint8Array(rgb), 3, [channel]));
    alpha &&= toBytes(alpha);
    [sampleType, profile] = ['uint8', null];
  } else if (palette && colors[0]) {
    const indices = colors[0];
    const clear = imageResources?.transparencyIndex;
    colors = (['r', 'g', 'b'] as const).map((key) =>
      indices.map((index) => palette[index]?.[key] ?? 0),
    );
    if (clear !== undefined) alpha = indices.map((index) => (index === clear ? 0 : 255));
  }
  const all = alpha ? [...colors, alpha] : colors;
  const isLinear = sampleType === 'float32';
  return {
    width,
    height,
    channels: all.length as ChannelCount,
    sampleType,
    bitsPerChannel: source.bits,
    isLinear,
    iccProfile: isLinear ? null : profile,
    bytes: bytesOf(interleave(all, sampleType)),
  };
}

function interleave(planes: readonly Samples[], sampleType: SampleType): Samples {
  const samples = new SAMPLE_TYPES[sampleType].View((planes[0]?.length ?? 0) * planes.length);
  planes.forEach((plane, channel) => {
    for (let at = 0; at < plane.length; at++)
      samples[at * planes.length + channel] = plane[at] ?? 0;
  });
  return samples;
}
