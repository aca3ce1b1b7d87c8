import { setWindowCommands } from '../connection/commands';

type Theme = 'dark' | 'light';

const STORAGE_KEY = 'theme';

export function restoreTheme(): void {
  applyTheme(localStorage.getItem(STORAGE_KEY) === 'light' ? 'light' : 'dark');
}

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  localStorage.setItem(STORAGE_KEY, theme);
  const isLight = theme === 'light';
  setWindowCommands([
    {
      id: 'window.lightTheme',
      label: 'Light Theme',
      menu: 'Window',
      section: 2,
      isChecked: isLight,
      run: () => applyTheme(isLight ? 'dark' : 'light'),
    },
  ]);
}
