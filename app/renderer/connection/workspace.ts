import { z } from 'zod';
import { create } from 'zustand';
import { setLengthUnit } from '../../shared/description/units';
import { FIRST_VIEW_OPTIONS } from '../../shared/protocol/viewOptions';
import * as bfm from '../../shared/protocol/workspaceMessages';
import { endpoint } from './endpoint';

export const workspaceChannel = endpoint.channel('workspace');

/** The window is not drawn until main has sent this, so the first values are never shown. */
export const useWorkspace = create<bfm.Workspace>(() => ({
  preferences: z.object(bfm.preferenceFields).parse({}),
  dock: null,
  viewOptions: FIRST_VIEW_OPTIONS,
  hasNativeMenus: false,
}));

export async function openWorkspace(): Promise<void> {
  workspaceChannel.handle(bfm.BFM_WORKSPACE_PREFERENCES, ({ preferences }) =>
    follow({ preferences }),
  );
  follow(await workspaceChannel.call(bfm.BFM_WORKSPACE_OPEN, {}));
}

/** Pointer positions are in the screen's pixels and styles in scaled ones; divide by this to go from one to the other. */
export function uiScale(): number {
  return useWorkspace.getState().preferences.uiScale;
}

/** Renders again when the unit that lengths are shown in changes. */
export function useLengthUnit(): void {
  useWorkspace(({ preferences }) => preferences.lengthUnit);
}

function follow(workspace: Pick<bfm.Workspace, 'preferences'>): void {
  const { theme, uiScale: scale, lengthUnit } = workspace.preferences;
  document.documentElement.dataset.theme = theme;
  document.documentElement.style.setProperty('--ui-scale', String(scale));
  setLengthUnit(lengthUnit);
  useWorkspace.setState(workspace);
}
