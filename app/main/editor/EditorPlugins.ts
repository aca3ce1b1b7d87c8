import { messageOf } from '../../shared/PlinthError';
import type { Command } from '../gui/Command';
import type { UserPrompts } from '../gui/UserPrompts';
import type { PluginFolders } from '../plugins/loading/findPlugins';
import { offerTypes } from '../plugins/loading/offerTypes';
import { PluginHost } from '../plugins/loading/PluginHost';
import { PluginWatcher } from '../plugins/loading/PluginWatcher';
import { logForPlugin } from '../plugins/pluginLog';
import { refreshNodeTypes } from '../scene/types/refreshNodeTypes';
import type { OpenScene } from './OpenScene';

/** The editor's plugins: loaded at the start, and again when their files change. */
export class EditorPlugins {
  readonly commands: readonly Command[];
  private readonly host: PluginHost;
  private readonly watcher: PluginWatcher;

  constructor(
    private readonly folders: PluginFolders,
    scene: OpenScene,
    prompts: UserPrompts,
  ) {
    this.host = new PluginHost(folders);
    this.watcher = new PluginWatcher(this.host);
    this.host.changed.subscribe(() => refreshNodeTypes(scene.doc));
    const place = { menu: 'Plugins', section: 20 };
    this.commands = [
      {
        ...place,
        id: 'plugins.reload',
        label: 'Reload Plugins',
        run: () => this.watcher.update({ all: true }),
      },
      {
        ...place,
        id: 'plugins.showFolder',
        label: 'Show Plugin Folder',
        run: () =>
          prompts.notify({
            severity: 'info',
            text: 'Plugins load from:',
            details: [folders.user, ...folders.named],
          }),
      },
    ];
  }

  async start(): Promise<void> {
    const { user } = this.folders;
    await offerTypes(user).catch((error: unknown) =>
      logForPlugin(null, 'warning', `Cannot set up ${user}: ${messageOf(error)}`),
    );
    await this.watcher.update();
  }

  stop(): Promise<void> {
    this.watcher.stop();
    return this.host.unloadAll();
  }
}
