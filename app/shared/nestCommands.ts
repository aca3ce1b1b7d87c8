export interface Submenu<Command> {
  readonly label: string;
  readonly section: number;
  readonly commands: readonly Command[];
}

/** Gathers the commands of each submenu where its first one is. A command that is alone in one stays outside. */
export function nestCommands<
  Command extends { readonly submenu?: string; readonly section: number },
>(commands: readonly Command[]): (Command | Submenu<Command>)[] {
  return commands.flatMap((command): (Command | Submenu<Command>)[] => {
    const { submenu: label, section } = command;
    const members = commands.filter(({ submenu }) => submenu === label);
    if (label === undefined || members.length === 1) return [command];
    return members[0] === command ? [{ label, section, commands: members }] : [];
  });
}
