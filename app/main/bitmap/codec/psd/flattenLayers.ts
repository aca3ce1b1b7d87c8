import type { Layer } from 'ag-psd';
import { SAMPLE_TYPES } from '../../pixels/Raster';
import { unsupported } from '../RasterFile';
import type { Planes, PsdDocument } from './joinPlanes';
import { readLayerPlanes } from './readLayerPlanes';

const BLENDS: Readonly<Record<string, (below: number, above: number) => number>> = {
  normal: (_, above) => above,
  multiply: (below, above) => below * above,
  screen: (below, above) => below + above - below * above,
  overlay: (below, above) => (below <= 0.5 ? 2 * below * above : 1 - 2 * (1 - below) * (1 - above)),
  darken: Math.min,
  lighten: Math.max,
  difference: (below, above) => Math.abs(below - above),
  'linear dodge': (below, above) => Math.min(below + above, 1),
};

/** For a file that was saved without its merged image. What cannot be drawn right is refused. */
export function flattenLayers(source: PsdDocument, keepsAlpha: boolean): Planes {
  const { width, height, children = [] } = source.psd;
  const { View, white } = SAMPLE_TYPES[source.sampleType];
  const colors = Array.from({ length: source.colorCount }, () =>
    new Float32Array(width * height).fill(1),
  );
  const alpha = new Float32Array(width * height).fill(keepsAlpha ? 0 : 1);
  const pending = children.map((layer): [Layer, number] => [layer, 1]).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [layer, inherited] = next;
    if (layer.hidden) continue;
    const opacity = inherited * (layer.opacity ?? 1) * (layer.fillOpacity ?? 1);
    const blend =
      BLENDS[layer.blendMode === 'pass through' ? 'normal' : (layer.blendMode ?? 'normal')];
    const isPlainFolder = blend === BLENDS.normal && !layer.mask;
    if (
      !blend ||
      layer.adjustment ||
      layer.clipping ||
      layer.effects ||
      (layer.children && !isPlainFolder)
    )
      throw unsupported(
        `the effect of the layer "${layer.name ?? ''}" in a PSD with no merged image: save it with Maximize Compatibility`,
      );
    if (layer.children) {
      for (const child of [...layer.children].reverse()) pending.push([child, opacity]);
      continue;
    }
    const planes = readLayerPlanes(source, layer);
    for (let from = 0; from < planes.width * planes.height; from++) {
      const x = (layer.left ?? 0) + (from % planes.width);
      const y = (layer.top ?? 0) + Math.floor(from / planes.width);
      const cover = (opacity * (planes.alpha?.[from] ?? white)) / white;
      if (cover === 0 || x < 0 || y < 0 || x >= width || y >= height) continue;
      const to = y * width + x;
      const backing = alpha[to] ?? 0;
      const total = (alpha[to] = cover + backing * (1 - cover));
      colors.forEach((plane, channel) => {
        const below = plane[to] ?? 0;
        const above = (planes.colors[channel]?.[from] ?? 0) / white;
        const mixed = above + backing * (blend(below, above) - above);
        plane[to] = below + (cover / total) * (mixed - below);
      });
    }
  }
  const store = (plane: Float32Array): Planes['colors'][number] =>
    white === 1 ? plane : new View(plane.map((value) => Math.round(value * white)));
  return { width, height, colors: colors.map(store), alpha: keepsAlpha ? store(alpha) : undefined };
}
