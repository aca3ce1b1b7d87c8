import { BFM_SET_THEME, type Theme } from '../../shared/protocol/appMessages';
import { appChannel, useApp } from '../connection/appStore';
import { setWindowCommands } from '../connection/commands';
import { reportError } from '../connection/notices';

/** Shows the theme that main's settings name. */
export function followTheme(): void {
  useApp.subscribe(({ state }, before) => {
    if (state && state.theme !== before.state?.theme) applyTheme(state.theme);
  });
}

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  const isChecked = theme === 'light';
  const run = (): void =>
    void appChannel.call(BFM_SET_THEME, { theme: isChecked ? 'dark' : 'light' }).catch(reportError);
  setWindowCommands([
    { id: 'window.lightTheme', label: 'Light Theme', menu: 'Window', section: 2, isChecked, run },
  ]);
}
