import os from 'node:os';
import path from 'node:path';

/** Where settings live unless `--user-data` says otherwise. It is the same in every shell. */
export function defaultUserData(
  platform = process.platform,
  env = process.env,
  home = os.homedir(),
): string {
  if (platform === 'win32')
    return path.win32.join(env.APPDATA || path.win32.join(home, 'AppData', 'Roaming'), 'Plinth');
  if (platform === 'darwin')
    return path.posix.join(home, 'Library', 'Application Support', 'Plinth');
  // The XDG rule: a relative value is ignored.
  const config = env.XDG_CONFIG_HOME?.startsWith('/')
    ? env.XDG_CONFIG_HOME
    : path.posix.join(home, '.config');
  return path.posix.join(config, 'plinth');
}
