import type { DockviewApi } from 'dockview-react';
import {
  BFM_WORKSPACE_APPLY_LAYOUT,
  BFM_WORKSPACE_STORE_LAYOUT,
} from '../../../shared/protocol/workspaceMessages';
import { useWorkspace, workspaceChannel } from '../../connection/workspace';
import { defaultLayout, PANEL_TITLES } from './defaultLayout';
import { readDock } from './readDock';

const COMPONENTS = [...Object.keys(PANEL_TITLES), 'dialog'];

/** Shows the layout that main has kept, and tells main of each change to it. */
export function keepLayout(api: DockviewApi): void {
  restore(api, useWorkspace.getState().dock);
  workspaceChannel.handle(BFM_WORKSPACE_APPLY_LAYOUT, ({ dock }) => restore(api, dock));
  api.onDidLayoutChange(() => {
    // What a manager is locked on belongs to this run of the editor.
    const dock = JSON.stringify(api.toJSON(), (key, value: unknown) =>
      key === 'lockedTo' ? undefined : value,
    );
    workspaceChannel.post(BFM_WORKSPACE_STORE_LAYOUT, { dock });
  });
}

function restore(api: DockviewApi, dock: string | null): void {
  try {
    if (dock !== null) api.fromJSON(readDock(dock, COMPONENTS));
    if (dock !== null && api.panels.length > 0) return;
  } catch {
    // A damaged layout, or one with a panel that this version lacks, gives way to the default.
  }
  defaultLayout(api);
}
