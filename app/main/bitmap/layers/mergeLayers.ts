import {
  applyAlpha,
  divideByAlpha,
  type Line,
  matchCurve,
  newLine,
  readLine,
  writeLine,
} from '../pixels/lines';
import { hasAlpha, type Raster } from '../pixels/Raster';
import { BLENDS } from './blendModes';
import type { LayerContent } from './LayerContent';

/** One line of the picture, as seen from a folder or a layer: where it begins in their own pixels. */
interface Row {
  readonly picture: Raster;
  readonly x: number;
  readonly y: number;
}

/** Fills the picture with the layers, a line at a time, so that folders need no buffers. */
export function mergeLayers(layers: readonly LayerContent[], picture: Raster): void {
  const line = newLine(picture.width);
  for (let y = 0; y < picture.height; y++) {
    stack(layers, { picture, x: 0, y }, line.fill(0));
    if (!hasAlpha(picture)) applyAlpha(line);
    writeLine(picture, 0, y, line);
  }
}

function stack(layers: readonly LayerContent[], outer: Row, below: Line): Line {
  for (const layer of layers) {
    if (layer.kind === 'alpha' || !layer.settings.isVisible) continue;
    const row = enter(outer, layer);
    const { width } = row.picture;
    if (layer.kind === 'layer') {
      const span = spanOf(layer.raster, row);
      if (!span) continue;
      matchCurve(span.line, layer.raster, row.picture);
      blend(below, span.line, span.start, layer, coverageOf(layer, row));
    } else if (layer.settings.blendMode === 'pass through')
      fade(below, stack(layer.children, row, below.slice()), coverageOf(layer, row));
    else blend(below, stack(layer.children, row, newLine(width)), 0, layer, coverageOf(layer, row));
  }
  return below;
}

function enter({ picture, x, y }: Row, { settings }: LayerContent): Row {
  return { picture, x: x - settings.x, y: y - settings.y };
}

/** The raster's pixels that lie on the row, and the picture's column at which they start. */
function spanOf(raster: Raster, { picture, x, y }: Row): { line: Line; start: number } | null {
  const first = Math.max(x, 0);
  const count = Math.min(x + picture.width, raster.width) - first;
  if (count <= 0 || y < 0 || y >= raster.height) return null;
  return { line: readLine(raster, first, y, newLine(count)), start: first - x };
}

/** For each of the picture's columns, the layer's opacity times its alphas. */
function coverageOf(layer: LayerContent, row: Row): Float32Array {
  const coverage = new Float32Array(row.picture.width).fill(layer.settings.opacity);
  for (const mask of layer.children) {
    const isMask = mask.kind === 'alpha' && mask.settings.isVisible;
    const span = isMask ? spanOf(mask.raster, enter(row, mask)) : null;
    if (!span) continue;
    for (let at = 0, x = span.start; at < span.line.length; at += 4, x++)
      coverage[x] = (coverage[x] ?? 0) * (1 - mask.settings.opacity * (1 - (span.line[at] ?? 0)));
  }
  return coverage;
}

function blend(
  below: Line,
  above: Line,
  start: number,
  layer: LayerContent,
  coverage: Float32Array,
): void {
  const mix = BLENDS[layer.settings.blendMode];
  for (let from = 0, to = start * 4; from < above.length; from += 4, to += 4) {
    const top = (above[from + 3] ?? 0) * (coverage[to / 4] ?? 0);
    if (top === 0) continue;
    const bottom = below[to + 3] ?? 0;
    const alpha = top + bottom * (1 - top);
    for (let part = 0; part < 3; part++) {
      const old = below[to + part] ?? 0;
      const own = above[from + part] ?? 0;
      // Where nothing lies below, there is nothing to blend with.
      const blended = own + (mix(old, own) - own) * bottom;
      below[to + part] = (blended * top + old * bottom * (1 - top)) / alpha;
    }
    below[to + 3] = alpha;
  }
}

function fade(below: Line, result: Line, coverage: Float32Array): void {
  applyAlpha(below);
  applyAlpha(result);
  for (let at = 0; at < below.length; at++) {
    const old = below[at] ?? 0;
    below[at] = old + ((result[at] ?? 0) - old) * (coverage[at >> 2] ?? 0);
  }
  divideByAlpha(below);
}
