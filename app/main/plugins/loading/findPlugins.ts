import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { PlinthError } from '../../../shared/PlinthError';
import type { PluginInfo } from '../currentPlugin';

export interface FoundPlugin extends PluginInfo {
  /** The file to run. Null for a folder with several sources and no way to choose. */
  readonly entry: string | null;
  /** The plugin's own folder, or its only file. */
  readonly root: string;
}

export interface PluginFolders {
  /** It need not exist. */
  readonly user: string;
  /** Each holds plugins, or is one. */
  readonly named: readonly string[];
}

const ENDINGS = ['ts', 'mts', 'js', 'mjs'];
const NOT_A_SOURCE = /\.(d|test|spec|config)\.\w+$/;
const NOT_A_PLUGIN = /^[._#]|^(node_modules|res)$/;

/** Throws if a folder that the user named is not there. */
export function pluginFolders(userData: string, named: readonly string[]): PluginFolders {
  const missing = named.find((folder) => !statOf(folder));
  if (missing !== undefined)
    throw new PlinthError('not-found', `Cannot load plugins from ${missing}: no such folder`);
  return {
    user: path.resolve(userData, 'plugins'),
    named: named.map((folder) => path.resolve(folder)),
  };
}

/** In loading order: the user's folder, then the named ones, each by name. */
export function findPlugins({ user, named }: PluginFolders): FoundPlugin[] {
  const roots = [
    ...listFolder(user),
    ...named.flatMap((root) =>
      isSource(root) || namedEntry(root) !== undefined ? [root] : listFolder(root),
    ),
  ];
  const found = roots.flatMap((root) => (statOf(root) ? describe(root) : []));
  return [...new Map(found.map((plugin) => [plugin.root, plugin])).values()];
}

export function isSource(file: string): boolean {
  return ENDINGS.includes(path.extname(file).slice(1)) && !NOT_A_SOURCE.test(file);
}

/** Follows links. Null for whatever cannot be reached. */
export function statOf(file: string): Stats | null {
  try {
    return statSync(file);
  } catch {
    return null;
  }
}

/** Full paths, without hidden files. Empty for whatever cannot be listed. */
export function listFolder(folder: string, skipped = NOT_A_PLUGIN): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !skipped.test(name))
      .sort()
      .map((name) => path.join(folder, name));
  } catch {
    return [];
  }
}

function describe(given: string): FoundPlugin[] {
  const root = realpathSync(given);
  if (!statOf(root)?.isDirectory()) {
    const { name } = path.parse(given);
    return isSource(root) ? [{ name, folder: path.dirname(root), entry: root, root }] : [];
  }
  const sources = listFolder(root).filter(isSource);
  const entry = namedEntry(root) ?? (sources.length > 1 ? null : sources[0]);
  return entry === undefined ? [] : [{ name: path.basename(given), folder: root, entry, root }];
}

function namedEntry(folder: string): string | undefined {
  return ['index', 'main', path.basename(folder), 'src/index']
    .flatMap((stem) => ENDINGS.map((ending) => path.join(folder, `${stem}.${ending}`)))
    .find((file) => statOf(file)?.isFile());
}
