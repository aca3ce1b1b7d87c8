import type { SlicedWork } from '../../files/pacing/slicedWork';
import { hasAlpha, type Raster } from './Raster';
import {
  applyAlpha,
  brighten,
  divideByAlpha,
  type Line,
  matchCurve,
  newLine,
  readLine,
  writeLine,
} from './lines';
import type { Rectangle } from './Rectangle';

export type Filter = 'nearest' | 'linear' | 'cubic';

export interface Area extends Rectangle {
  readonly raster: Raster;
}

/** The source pixels that make up one target pixel, along one axis. */
type Taps = readonly { readonly index: number; readonly weight: number }[];

const KERNELS = {
  linear: { radius: 1, weigh: (t: number): number => 1 - t },
  // Catmull-Rom, which passes through the source's own values.
  cubic: {
    radius: 2,
    weigh: (t: number): number =>
      t < 1 ? (1.5 * t - 2.5) * t * t + 1 : ((2.5 - 0.5 * t) * t - 4) * t + 2,
  },
};

/** Fills the target with the source, a line at a time. The two must not share a buffer. */
export function* resample(
  source: Area,
  target: Area,
  filter: Filter,
  brightness = 1,
): SlicedWork<void> {
  const isSameSize = source.width === target.width && source.height === target.height;
  const used = isSameSize ? 'nearest' : filter;
  // Otherwise the colour of transparent pixels would bleed into their neighbours.
  const weighsByAlpha = used !== 'nearest' && hasAlpha(source.raster);
  const columns = tapsOf(source.width, target.width, used);
  const [read, mixed, result] = [
    newLine(source.width),
    newLine(source.width),
    newLine(target.width),
  ];
  for (const [y, rows] of tapsOf(source.height, target.height, used).entries()) {
    mixed.fill(0);
    for (const { index, weight } of rows) {
      readLine(source.raster, source.x, source.y + index, read);
      if (weighsByAlpha) applyAlpha(read);
      addLine(mixed, read, weight);
      yield y / target.height;
    }
    mixColumns(mixed, columns, result);
    if (weighsByAlpha) divideByAlpha(result);
    if (brightness !== 1) brighten(result, brightness);
    matchCurve(result, source.raster, target.raster);
    writeLine(target.raster, target.x, target.y + y, result);
  }
}

function addLine(sum: Line, line: Line, weight: number): void {
  for (let at = 0; at < line.length; at++) sum[at] = (sum[at] ?? 0) + (line[at] ?? 0) * weight;
}

function mixColumns(source: Line, columns: readonly Taps[], result: Line): void {
  columns.forEach((taps, x) => {
    for (let part = 0; part < 4; part++) {
      let sum = 0;
      for (const { index, weight } of taps) sum += (source[index * 4 + part] ?? 0) * weight;
      // The cubic filter overshoots, and alpha may not.
      result[x * 4 + part] = part === 3 ? Math.min(Math.max(sum, 0), 1) : sum;
    }
  });
}

function tapsOf(from: number, to: number, filter: Filter): Taps[] {
  const ratio = from / to;
  // In shrinking the kernel widens, so that every source pixel counts.
  const spread = Math.max(ratio, 1);
  return Array.from({ length: to }, (_, pixel): Taps => {
    const centre = (pixel + 0.5) * ratio;
    if (filter === 'nearest') return [{ index: Math.floor(centre), weight: 1 }];
    const { radius, weigh } = KERNELS[filter];
    const first = Math.max(Math.round(centre - radius * spread), 0);
    const end = Math.min(Math.round(centre + radius * spread), from);
    const weights = Array.from({ length: end - first }, (_, offset) =>
      weigh(Math.abs(first + offset + 0.5 - centre) / spread),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights
      .map((weight, offset) => ({ index: first + offset, weight: weight / total }))
      .filter(({ weight }) => weight !== 0);
  });
}
