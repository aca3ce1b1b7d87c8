import path from 'node:path';
import { PlinthError } from '../../../shared/PlinthError';
import { currentPlugin } from '../currentPlugin';
import { loadDescriptionResource } from './loadDescriptionResource';
import { ResourceFolder, type ResourceOptions } from './ResourceFolder';

export interface PluginResourceOptions extends ResourceOptions {
  /** A `res` folder. By default, that of the plugin that is loading. */
  readonly folder?: string;
}

/** Gives the text for a symbol or its id, with each `#` replaced by the next value. */
export type LoadString = (key: string | number, ...values: readonly (string | number)[]) => string;

/**
 * The ids of a description, or with no name those of c4d_symbols.h: `loadSymbols('Okite').KITE_SAG`.
 * Reading a symbol that is not there throws, so that a typing mistake does not become `undefined`.
 */
export function loadSymbols<Name extends string = string>(
  description?: string,
  options: PluginResourceOptions = {},
): Readonly<Record<Name, number>> {
  const root = resourceFolderOf(options);
  const symbols = description
    ? loadDescriptionResource(root, description).symbols
    : new ResourceFolder(root).globalSymbols();
  return new Proxy(Object.freeze(Object.fromEntries(symbols)) as Record<Name, number>, {
    get(target, key): unknown {
      // Names in lower case are left alone: `await` asks for `then`, and JSON for `toJSON`.
      if (typeof key === 'string' && /^[A-Z]/.test(key) && !symbols.has(key)) {
        throw new PlinthError(
          'not-found',
          `${description ?? 'c4d_symbols.h'} has no symbol ${key}`,
        );
      }
      return Reflect.get(target, key);
    },
  });
}

/** The plugin's GeLoadString, over c4d_strings.str. Get it while the plugin loads, and call it at any time. */
export function loadStrings(options: PluginResourceOptions = {}): LoadString {
  const root = resourceFolderOf(options);
  const folder = new ResourceFolder(root, options);
  const findLabel = folder.globalStrings();
  if (!findLabel) throw new PlinthError('not-found', `There is no c4d_strings.str below ${root}`);
  const symbols = [...folder.globalSymbols()];
  return (key, ...values) => {
    const names = symbols.filter(([, id]) => id === key).map(([name]) => name);
    const label = [...names, String(key)].map(findLabel).find(Boolean);
    if (!label) throw new PlinthError('not-found', `c4d_strings.str has no text for ${key}`);
    let next = 0;
    return label.text.replace(/#/g, (placeholder) => String(values[next++] ?? placeholder));
  };
}

export function resourceFolderOf({ folder }: PluginResourceOptions): string {
  if (folder !== undefined) return folder;
  const plugin = currentPlugin();
  if (plugin) return path.join(plugin.folder, 'res');
  throw new PlinthError(
    'illegal-state',
    "Load resources at the top level of a plugin's file, or name their folder",
  );
}
