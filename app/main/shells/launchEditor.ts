import path from 'node:path';
import { pluginFolders } from '../plugins/loading/findPlugins';
import { runBrowserShell } from './browser/runBrowserShell';
import { findElectron, installedApp, runElectron } from './electronProcess';
import { hasDisplay } from './hasDisplay';
import { defaultUserData } from './userData';

export interface LaunchOptions {
  readonly files: readonly string[];
  /** Use the browser shell even where Electron is installed. A port, or opening no window, implies it. */
  readonly browser?: boolean;
  readonly open: boolean;
  readonly port?: number;
  readonly userData?: string;
  readonly plugins?: readonly string[];
}

/** Opens the editor in the best shell that this machine has. The process ends when the editor does. */
export async function launchEditor(options: LaunchOptions): Promise<void> {
  const files = options.files.map((file) => path.resolve(file));
  const userData = path.resolve(options.userData ?? defaultUserData());
  const plugins = pluginFolders(userData, options.plugins ?? []).named;
  const { open, port } = options;
  let reason = '';
  if (!options.browser && open && port === undefined && hasDisplay()) {
    const electron = installedApp() ?? findElectron();
    if (electron !== null && (await runElectron(electron, files, userData, plugins))) return;
    reason = electron === null ? 'Electron is not installed' : 'Electron could not start';
  }
  const window = !open ? 'unwanted' : hasDisplay() ? 'wanted' : 'no-display';
  await runBrowserShell({ files, userData, plugins, port: port ?? 0, window, reason });
}
