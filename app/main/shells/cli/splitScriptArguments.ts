import { UsageError } from './UsageError';

interface ScriptArguments {
  readonly args: string[];
  readonly plugins: string[];
  userData?: string;
}

/** What follows a script's name is the script's, but for the two options that every command takes. `--` ends those. */
export function splitScriptArguments(given: readonly string[]): ScriptArguments {
  const split: ScriptArguments = { args: [], plugins: [] };
  const rest = [...given];
  for (let next = rest.shift(); next !== undefined && next !== '--'; next = rest.shift()) {
    const [, option, attached] = /^--(plugins|user-data)(?:=(.*))?$/s.exec(next) ?? [];
    if (option === undefined) {
      split.args.push(next);
      continue;
    }
    const folder = attached ?? rest.shift();
    if (folder === undefined) throw new UsageError(`--${option} needs a folder`);
    if (option === 'plugins') split.plugins.push(folder);
    else split.userData = folder;
  }
  return { ...split, args: [...split.args, ...rest] };
}
