import { PlinthError } from '../../shared/PlinthError';
import { Registry } from '../../shared/Registry';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { currentPlugin, type PluginInfo } from './currentPlugin';

export interface CommandPlugin {
  /** Unique, such as `com.example.scatter`. */
  readonly id: string;
  readonly name: string;
  /** "Plugins" unless another is named. */
  readonly menu?: string;
  readonly icon?: string;
  /** Such as `Mod+Shift+K`, where Mod is Ctrl, or Cmd on macOS. */
  readonly shortcut?: string;
  /** Return false to grey the command out. */
  getState?(doc: BaseDocument): boolean;
  /** What it changes before its first `await` is one undo step; later changes need `doc.transact`. */
  execute(doc: BaseDocument): unknown;
}

export const commandPlugins = new Registry<{
  readonly command: CommandPlugin;
  readonly plugin: PluginInfo | null;
}>('command', ({ command }) => [command.id]);

export function registerCommandPlugin(command: CommandPlugin): void {
  // Plugins are not type-checked, and a bad label would reach every menu.
  const { id, name, menu = '', icon = '', shortcut = '' } = command;
  const texts: unknown[] = [id, name, menu, icon, shortcut];
  if (texts.some((text) => typeof text !== 'string') || typeof command.execute !== 'function')
    throw new PlinthError(
      'invalid-argument',
      'A command needs an execute function, and text for its id, name, and any menu, icon or shortcut',
    );
  commandPlugins.register({ command, plugin: currentPlugin() });
}
