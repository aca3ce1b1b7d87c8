import type { PsdLayer } from '../codec/codecJobs';
import type { LayerContent } from '../layers/LayerContent';

interface Entry {
  readonly content: LayerContent;
  readonly parent: number | null;
  readonly x: number;
  readonly y: number;
}

/** Each layer after its owner, and siblings from the bottom up. */
export function listPsdLayers(image: LayerContent): { layers: PsdLayer[]; losses: string[] } {
  const losses = new Set<string>();
  const below = (
    { content: owner, x, y }: Omit<Entry, 'parent'>,
    parent: number | null,
  ): Entry[] => {
    const mask = owner.children.find(
      ({ kind, settings }) => parent !== null && kind === 'alpha' && settings.opacity === 1,
    );
    const kept = owner.children.filter((child) => child.kind !== 'alpha' || child === mask);
    if (kept.length < owner.children.length || kept.some((child) => child.extraChannels.size > 0))
      losses.add(
        'A PSD layer holds one mask, at full strength: other alphas were dropped. A HyperFile keeps them.',
      );
    return kept.map((content) => ({
      content,
      parent,
      x: x + content.settings.x,
      y: y + content.settings.y,
    }));
  };
  const entries = below({ content: image, x: 0, y: 0 }, null);
  for (const [index, entry] of entries.entries()) entries.push(...below(entry, index));
  const layers = entries.map(({ content: { kind, settings, raster }, ...place }) => ({
    ...raster,
    // A folder's pixels are only its layers merged.
    ...(kind === 'folder' && {
      width: 0,
      height: 0,
      isLinear: false,
      isPremultiplied: false,
      iccProfile: null,
      bytes: new Uint8Array(),
    }),
    ...settings,
    ...place,
    kind,
  }));
  return { layers, losses: [...losses] };
}
