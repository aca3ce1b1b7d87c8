import type { Command } from '../../gui/Command';
import { listSceneFormats, pluginOfFormat } from '../../files/sceneFormats';
import { runOnBehalfOf } from '../../plugins/currentPlugin';
import { reportPluginFault } from '../../plugins/pluginLog';
import { type CommandPlugin, commandPlugins } from '../../plugins/registerCommandPlugin';
import type { OpenScene } from '../OpenScene';
import type { SceneFiles } from '../SceneFiles';

/** `getState` runs after every change, so its fault is told once until it recovers. */
const failingStates = new WeakSet<CommandPlugin>();

export function pluginCommands(scene: OpenScene): Command[] {
  return [...commandPlugins].map(({ command, plugin }) => ({
    id: `plugin.${command.id}`,
    label: command.name,
    menu: command.menu ?? 'Plugins',
    // Below the editor's own items.
    section: 10,
    icon: command.icon,
    shortcuts: command.shortcut === undefined ? undefined : [command.shortcut],
    isEnabled: () => {
      try {
        const isEnabled = !command.getState || command.getState(scene.doc);
        failingStates.delete(command);
        return isEnabled || false;
      } catch (error) {
        if (!failingStates.has(command))
          reportPluginFault(plugin, `getState of "${command.name}"`, error);
        failingStates.add(command);
        return false;
      }
    },
    run: async () => {
      try {
        let result: unknown;
        scene.edit(command.name, (doc) => {
          result = runOnBehalfOf(plugin, () => command.execute(doc));
        });
        await result;
      } catch (error) {
        reportPluginFault(plugin, `The command "${command.name}"`, error);
      }
    },
  }));
}

/** One for each ending that a plugin writes. */
export function exportCommands(files: SceneFiles): Command[] {
  return listSceneFormats('write')
    .filter((format) => pluginOfFormat(format) !== null)
    .flatMap(({ name, extensions }) =>
      extensions.map((extension) => ({
        id: `file.export.${name}.${extension}`,
        label: extensions.length > 1 ? `Export ${name} (.${extension})…` : `Export ${name}…`,
        menu: 'File',
        section: 2,
        run: () => files.export(extension),
      })),
    );
}
