import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { defaultUserData } from '../userData';

export interface EditorLaunch {
  readonly kind: 'editor';
  readonly files: string[];
  readonly userData: string;
  readonly plugins: string[];
}

export type Launch =
  | EditorLaunch
  | { readonly kind: 'command'; readonly args: string[] }
  | { readonly kind: 'render'; readonly url: string; readonly userData: string };

const COMMAND_OPTIONS = ['help', 'h', 'version', 'V', 'browser', 'no-open', 'port'];
/** The command line opens it if it is a file after all. */
const COMMAND_NAME = /^[a-z]+$/;

/** Chromium's own switches may come anywhere. Unpackaged, the first plain argument is the app itself. */
export function readArguments(argv: readonly string[], isPackaged: boolean): Launch {
  const args = argv.slice(1);
  const { values, positionals } = parseArgs({
    args,
    options: { 'user-data': { type: 'string' }, plugins: { type: 'string', multiple: true } },
    strict: false,
  });
  const names = positionals.slice(isPackaged ? 0 : 1);
  const isCommand =
    COMMAND_NAME.test(names[0] ?? '') || COMMAND_OPTIONS.some((option) => option in values);
  // An AppImage puts this first where the system has no sandbox.
  if (isPackaged && isCommand)
    return { kind: 'command', args: args.slice(args[0] === '--no-sandbox' ? 1 : 0) };
  const { 'user-data': named, 'render-page': url, plugins = [] } = values;
  const userData = typeof named === 'string' ? path.resolve(named) : defaultUserData();
  if (typeof url === 'string') return { kind: 'render', url, userData };
  return {
    kind: 'editor',
    // Linux's desktops may hand over a file as a URL.
    files: names.map((name) =>
      name.startsWith('file://') ? fileURLToPath(name) : path.resolve(name),
    ),
    userData,
    plugins: plugins.filter((folder) => typeof folder === 'string'),
  };
}
