import { existsSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import packageJson from '../../../../package.json' with { type: 'json' };
import { PlinthError } from '../../../shared/PlinthError';
import type { Command } from '../../gui/Command';
import type { UserPrompts } from '../../gui/UserPrompts';
import { logFileIn } from '../logFile';

const TUTORIAL = 'tutorial.md';

/** The page can open no other window, so these say where things are. */
export function helpCommands(prompts: UserPrompts, userData: string): Command[] {
  const tell = (text: string, ...details: string[]): void =>
    prompts.notify({ severity: 'info', text, details });
  const commands: Omit<Command, 'menu'>[] = [
    {
      id: 'help.manual',
      label: 'Tutorial and Manual',
      section: 0,
      run: () => {
        const folder = findManual(import.meta.dirname);
        const pages = [TUTORIAL, 'README.md'].map((page) => path.join(folder, page));
        tell('The tutorial and the manual are in these files:', ...pages);
      },
    },
    {
      id: 'help.log',
      label: 'Log File',
      section: 2,
      run: () => tell('Errors and warnings are logged in:', logFileIn(userData)),
    },
    {
      id: 'help.about',
      label: 'About Plinth',
      section: 2,
      run: () =>
        tell(
          `Plinth ${packageJson.version}`,
          `${os.type()} ${os.release()} ${os.arch()}`,
          `Settings are kept in ${userData}`,
        ),
    },
  ];
  return commands.map((command) => ({ ...command, menu: 'Help' }));
}

/** It is `docs` in a checkout or an npm package, and `manual` among an installed app's resources. */
export function findManual(from: string): string {
  const found = ['docs', 'manual']
    .map((name) => path.join(from, name))
    .find((folder) => existsSync(path.join(folder, TUTORIAL)));
  if (found !== undefined) return found;
  if (path.dirname(from) === from)
    throw new PlinthError('not-found', 'The manual is missing. Install Plinth again to get it');
  return findManual(path.dirname(from));
}
