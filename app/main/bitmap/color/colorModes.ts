import { PlinthError } from '../../../shared/PlinthError';
import type { ChannelCount, SampleType } from '../pixels/Raster';

const LAYOUTS = { 1: 'GRAY', 2: 'AGRAY', 3: 'RGB', 4: 'ARGB' } as const;
const SUFFIXES = { uint8: '', uint16: 'w', float32: 'f' } as const;

/** `A` adds alpha; the suffix `w` means 16 bits a channel and `f` float. */
export type ColorMode = `${(typeof LAYOUTS)[ChannelCount]}${(typeof SUFFIXES)[SampleType]}`;

export interface PixelLayout {
  readonly channels: ChannelCount;
  readonly sampleType: SampleType;
}

export function colorModeOf({ channels, sampleType }: PixelLayout): ColorMode {
  return `${LAYOUTS[channels]}${SUFFIXES[sampleType]}`;
}

const ALL_LAYOUTS = (['uint8', 'uint16', 'float32'] as const).flatMap((sampleType) =>
  ([1, 2, 3, 4] as const).map((channels): PixelLayout => ({ channels, sampleType })),
);

const MODES_BY_DEPTH: Readonly<Record<number, ColorMode>> = {
  8: 'GRAY',
  16: 'GRAYw',
  24: 'RGB',
  32: 'ARGB',
  48: 'RGBw',
  64: 'ARGBw',
  96: 'RGBf',
  128: 'ARGBf',
};

/** By colour mode, or by bits a pixel. */
function findLayout(modeOrDepth: ColorMode | number): PixelLayout | undefined {
  const mode = typeof modeOrDepth === 'number' ? MODES_BY_DEPTH[modeOrDepth] : modeOrDepth;
  return ALL_LAYOUTS.find((layout) => colorModeOf(layout) === mode);
}

export function requireLayout(modeOrDepth: ColorMode | number): PixelLayout {
  const layout = findLayout(modeOrDepth);
  if (!layout) throw new PlinthError('invalid-argument', `A bitmap has no depth ${modeOrDepth}`);
  return layout;
}

export function channelCountOf(isGrey: boolean, hasAlpha: boolean): ChannelCount {
  return ((isGrey ? 1 : 3) + (hasAlpha ? 1 : 0)) as ChannelCount;
}
