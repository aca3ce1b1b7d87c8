import * as bfm from '../../shared/protocol/workspaceMessages';
import type { Settings } from '../editor/Settings';
import type { Shell } from '../editor/Shell';
import type { Layouts } from '../editor/workspace/Layouts';
import { Manager, type ManagerContext } from './Manager';

export interface WorkspaceServices {
  readonly settings: Settings;
  readonly layouts: Layouts;
}

/** Gives a window its preferences and its layout, and passes its menus on to a shell that shows them. */
export class WorkspaceManager extends Manager {
  private sent = '';

  constructor(
    context: ManagerContext,
    private readonly services: WorkspaceServices,
    shell: Shell,
  ) {
    super(context, 'workspace');
    const { channel } = this;
    const { settings, layouts } = services;
    this.watch(settings.changed);
    this.watch(layouts.applied, (dock) => channel.post(bfm.BFM_WORKSPACE_APPLY_LAYOUT, { dock }));
    channel.handle(bfm.BFM_WORKSPACE_OPEN, async () => {
      await Promise.all([settings.settled, layouts.loaded]);
      return {
        preferences: this.preferences,
        dock: layouts.dock,
        viewOptions: settings.content.viewOptions,
        hasNativeMenus: shell.setMenus !== undefined,
      };
    });
    channel.handle(bfm.BFM_WORKSPACE_SET_THEME, (change) => settings.change(change));
    channel.handle(bfm.BFM_WORKSPACE_SET_SHORTCUTS, (change) => settings.change(change));
    channel.handle(bfm.BFM_WORKSPACE_STORE_VIEW_OPTIONS, (change) =>
      // A settings file that cannot be written should not complain at every change of tool.
      settings.change(change).catch(() => undefined),
    );
    channel.handle(bfm.BFM_WORKSPACE_STORE_LAYOUT, ({ dock }) => layouts.store(dock));
    channel.handle(bfm.BFM_WORKSPACE_MENUS, ({ menus }) => {
      // The window runs it, since it has commands of its own and drafts to send first.
      shell.setMenus?.(menus, (id) => channel.post(bfm.BFM_WORKSPACE_RUN_COMMAND, { id }));
    });
  }

  private get preferences(): bfm.Preferences {
    const { theme, uiScale, lengthUnit, shortcuts, scrolling, snapSteps } =
      this.services.settings.content;
    return { theme, uiScale, lengthUnit, shortcuts, scrolling, snapSteps };
  }

  protected flush(): void {
    const { preferences } = this;
    const text = JSON.stringify(preferences);
    if (text !== this.sent) this.channel.post(bfm.BFM_WORKSPACE_PREFERENCES, { preferences });
    this.sent = text;
  }
}
