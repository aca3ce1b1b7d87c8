import os from 'node:os';
import packageJson from '../../../../package.json' with { type: 'json' };
import type { Command } from '../../gui/Command';
import type { UserPrompts } from '../../gui/UserPrompts';
import { logFileIn } from '../logFile';

/** What a report of a fault needs. */
export function helpCommands(prompts: UserPrompts, userData: string): Command[] {
  const tell = (text: string, ...details: string[]): void =>
    prompts.notify({ severity: 'info', text, details });
  const commands: Omit<Command, 'menu'>[] = [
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
