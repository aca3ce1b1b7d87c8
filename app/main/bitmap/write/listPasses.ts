import type { ExrPass } from '../codec/codecJobs';
import type { LayerContent } from '../layers/LayerContent';

export interface Passes {
  readonly layers: ExrPass[];
  readonly losses: string[];
}

/** OpenEXR allows a channel's name 255 bytes. The rest is room for a number and the channel's letter. */
const MAX_NAME_BYTES = 240;

/** Every layer and alpha, from the bottom up, under a name of its own that starts with its folders'. */
export function listPasses(image: LayerContent): Passes {
  const passes: ExrPass[] = [];
  const losses = new Set<string>();
  const taken = new Set<string>();
  const below = (owner: LayerContent, prefix: string, x: number, y: number): Pending[] =>
    owner.children.map((layer) => ({ layer, prefix, left: x, top: y })).reverse();
  const pending = below(image, '', 0, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { layer, prefix, left, top } = next;
    const { kind, settings, raster } = layer;
    const [x, y] = [left + settings.x, top + settings.y];
    const path = prefix + (settings.name || kind);
    if (kind !== 'layer' || settings.opacity < 1 || settings.blendMode !== 'normal')
      losses.add(
        'OpenEXR holds no folders, masks, opacity or blend modes: each layer and mask is a pass of its own. A HyperFile keeps them.',
      );
    if (layer.extraChannels.size > 0)
      losses.add("The layers' extra alpha channels were dropped. A HyperFile keeps them.");
    pending.push(...below(layer, `${path}.`, x, y));
    if (kind === 'folder' || raster.width === 0) continue;
    const name = freeName(path, taken);
    if (settings.name && name !== path) losses.add(`The layer "${path}" was named "${name}".`);
    taken.add(name);
    passes.push({ ...raster, name, x, y });
  }
  return { layers: passes, losses: [...losses] };
}

interface Pending {
  readonly layer: LayerContent;
  readonly prefix: string;
  readonly left: number;
  readonly top: number;
}

function freeName(wanted: string, taken: ReadonlySet<string>): string {
  const clean = wanted.replace(/\p{Cc}/gu, ' ');
  const { read } = new TextEncoder().encodeInto(clean, new Uint8Array(MAX_NAME_BYTES));
  const stem = clean.slice(0, read);
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem}_${number}`;
  return name;
}
