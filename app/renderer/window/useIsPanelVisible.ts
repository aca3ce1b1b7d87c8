import type { DockviewPanelApi } from 'dockview-react';
import { useSyncExternalStore } from 'react';

export function useIsPanelVisible(api: DockviewPanelApi): boolean {
  return useSyncExternalStore(
    (notify) => {
      const listener = api.onDidVisibilityChange(notify);
      return () => listener.dispose();
    },
    () => api.isVisible,
  );
}
