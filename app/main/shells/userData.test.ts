import { expect, test } from 'vitest';
import { defaultUserData } from './userData';

test.each([
  ['win32', { APPDATA: 'D:\\Roaming' }, 'C:\\Users\\a', 'D:\\Roaming\\Plinth'],
  ['win32', {}, 'C:\\Users\\a', 'C:\\Users\\a\\AppData\\Roaming\\Plinth'],
  ['darwin', {}, '/Users/a', '/Users/a/Library/Application Support/Plinth'],
  ['linux', { XDG_CONFIG_HOME: '/config' }, '/home/a', '/config/plinth'],
  ['linux', { XDG_CONFIG_HOME: '' }, '/home/a', '/home/a/.config/plinth'],
] as const)('follows the convention of %s with %o', (platform, env, home, expected) => {
  expect(defaultUserData(platform, env, home)).toBe(expected);
});
