import { useEffect } from 'react';
import { BFM_WORKSPACE_SET_THEME } from '../../../shared/protocol/workspaceMessages';
import { setWindowCommands } from '../../connection/commands';
import { reportError } from '../../connection/notices';
import { useWorkspace, workspaceChannel } from '../../connection/workspace';

export function useThemeCommand(): void {
  const isChecked = useWorkspace(({ preferences }) => preferences.theme === 'light');
  useEffect(() => {
    const run = (): void =>
      void workspaceChannel
        .call(BFM_WORKSPACE_SET_THEME, { theme: isChecked ? 'dark' : 'light' })
        .catch(reportError);
    setWindowCommands([
      { id: 'window.lightTheme', label: 'Light Theme', menu: 'Window', section: 2, isChecked, run },
    ]);
  }, [isChecked]);
}
