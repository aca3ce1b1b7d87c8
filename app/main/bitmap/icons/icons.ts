import path from 'node:path';
import { PlinthError } from '../../../shared/PlinthError';
import { Registry } from '../../../shared/Registry';
import {
  type PluginResourceOptions,
  resourceFolderOf,
} from '../../plugins/resources/pluginResources';
import { nodeTypes } from '../../scene/types/nodeTypes';
import type { BaseBitmap } from '../BaseBitmap';
import { drawBuiltinIcon } from './drawBuiltinIcon';
import { loadImage } from '../read/loadImage';

const icons = new Registry<{ readonly id: number | string; readonly bitmap: BaseBitmap }>(
  'icon',
  ({ id }) => [id],
);

/** Keeps a copy of the bitmap for any plugin to fetch. */
export function registerIcon(id: number | string, bitmap: BaseBitmap): void {
  if (bitmap.getBw() === 0) throw new PlinthError('illegal-state', 'The bitmap has no pixels');
  icons.register({ id, bitmap: bitmap.getClone() });
}

/** A bitmap of your own, from a registered icon, a node type's or a built-in one, or an image in the plugin's `res` folder. */
export async function getIcon(
  id: number | string,
  options: PluginResourceOptions = {},
): Promise<BaseBitmap> {
  const registered = icons.find(id);
  if (registered) return registered.bitmap.getClone();
  const icon = nodeTypes.find(id)?.spec.icon;
  if (icon && typeof icon !== 'string') return loadImage(icon.path);
  const builtin = drawBuiltinIcon(icon ?? String(id));
  if (builtin) return builtin;
  if (typeof id === 'string' && path.extname(id) !== '')
    return loadImage(path.resolve(resourceFolderOf(options), id));
  throw new PlinthError('not-found', `There is no icon ${id}`);
}
