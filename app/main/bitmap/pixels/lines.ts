import { linearToSrgb, srgbToLinear } from '../../../shared/data/color';
import { rec709ToRgb, rgbToRec709, transformColors } from '../color/chromaticities';
import { hasAlpha, type Raster, SAMPLE_TYPES, samplesOf } from './Raster';

/** Pixels of any mode as red, green, blue and straight alpha, where white is 1. */
export type Line = Float64Array;

/** Bayer's matrix. An ordered pattern needs no neighbours, so lines may come in any order. */
const DITHER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

export function newLine(count: number): Line {
  return new Float64Array(count * 4);
}

/** Written so that a grey keeps its exact value. */
export function lumaOf(red: number, green: number, blue: number): number {
  return red === green && blue === green ? green : 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Fills the line with the pixels from `x`, `y` on. */
export function readLine(source: Raster, x: number, y: number, line: Line): Line {
  const { channels } = source;
  const samples = samplesOf(source);
  const { white } = SAMPLE_TYPES[source.sampleType];
  const step = channels < 3 ? 0 : 1;
  const isOpaque = !hasAlpha(source);
  let from = (y * source.width + x) * channels;
  for (let to = 0; to < line.length; to += 4, from += channels) {
    line[to] = (samples[from] ?? 0) / white;
    line[to + 1] = (samples[from + step] ?? 0) / white;
    line[to + 2] = (samples[from + 2 * step] ?? 0) / white;
    line[to + 3] = isOpaque ? 1 : (samples[from + channels - 1] ?? 0) / white;
  }
  if (source.isPremultiplied) mapColors(line, (value, at) => value / factorAt(line, at));
  if (source.chromaticities) transformColors(line, 4, rgbToRec709(source.chromaticities));
  return line;
}

/** Integers are clamped and rounded; grey takes the luma. The line may be changed. */
export function writeLine(target: Raster, x: number, y: number, line: Line): void {
  const { channels } = target;
  const samples = samplesOf(target);
  const { white } = SAMPLE_TYPES[target.sampleType];
  const isFloat = target.sampleType === 'float32';
  const fit = (value = 0): number =>
    isFloat ? value : Math.round(Math.min(Math.max(value, 0), 1) * white);
  const isOpaque = !hasAlpha(target);
  if (target.chromaticities) transformColors(line, 4, rec709ToRgb(target.chromaticities));
  if (target.isPremultiplied) mapColors(line, (value, at) => value * factorAt(line, at));
  let to = (y * target.width + x) * channels;
  for (let from = 0; from < line.length; from += 4, to += channels) {
    if (channels < 3)
      samples[to] = fit(lumaOf(line[from] ?? 0, line[from + 1] ?? 0, line[from + 2] ?? 0));
    else for (let part = 0; part < 3; part++) samples[to + part] = fit(line[from + part]);
    if (!isOpaque) samples[to + channels - 1] = fit(line[from + 3]);
  }
}

/** The raster for reading and writing its samples as they are, whatever their alpha and primaries. */
export function asStored(raster: Raster): Raster {
  return { ...raster, isPremultiplied: false, chromaticities: undefined };
}

/** A premultiplied pixel without alpha may still give light, which is kept as it is. */
function factorAt(line: Line, at: number): number {
  return line[at + 3] || 1;
}

/** `change` gets each of red, green and blue, and the offset of its pixel in the line. */
function mapColors(line: Line, change: (value: number, at: number) => number): void {
  for (let at = 0; at < line.length; at += 4)
    for (let part = at; part < at + 3; part++) line[part] = change(line[part] ?? 0, at);
}

export function applyAlpha(line: Line): void {
  mapColors(line, (value, at) => value * (line[at + 3] ?? 0));
}

/** The reverse of `applyAlpha`. A transparent pixel becomes black. */
export function divideByAlpha(line: Line): void {
  mapColors(line, (value, at) => {
    const alpha = line[at + 3] ?? 0;
    return alpha > 0 ? value / alpha : 0;
  });
}

export function brighten(line: Line, factor: number): void {
  mapColors(line, (value) => value * factor);
}

/** Adds less than half a step of an integer type whose white is `white`. */
export function dither(line: Line, x: number, y: number, white: number): void {
  mapColors(line, (value, at) => {
    const rank = DITHER[(y % 4) * 4 + ((x + at / 4) % 4)] ?? 0;
    return value + (rank - 7.5) / 16 / white;
  });
}

/** Applies or removes the sRGB curve if one side is linear and the other is not. */
export function matchCurve(
  line: Line,
  from: Pick<Raster, 'isLinear'>,
  to: Pick<Raster, 'isLinear'>,
): void {
  if (from.isLinear !== to.isLinear) mapColors(line, to.isLinear ? srgbToLinear : linearToSrgb);
}
