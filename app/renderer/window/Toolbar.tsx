import { Toolbar as Bar } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { runCommand, type ShownCommand, useCommands } from '../connection/commands';
import { startCommandDrag } from '../connection/dragData';
import { Icon } from '../Icon';
import { formatShortcut } from './shortcuts';
import './Toolbar.css';

/** The commands of these menus that have an icon get a button. */
const MENUS = ['Edit', 'Tools', 'Create', 'View'];

export function Toolbar(): ReactElement {
  const commands = useCommands();
  const groups = MENUS.map((name) =>
    commands.filter(({ menu, icon }) => menu === name && icon),
  ).filter((group) => group.length > 0);
  return (
    <Bar.Root className="toolbar" aria-label="Tools">
      {groups.map((group, index) => (
        <Fragment key={group[0]?.menu}>
          {index > 0 && <Bar.Separator className="toolbar-separator" />}
          {group.map((command) => (
            <ToolButton key={command.id} command={command} />
          ))}
        </Fragment>
      ))}
      <Bar.Button className="button toolbar-export" onClick={() => runCommand('file.exportGlb')}>
        Export
      </Bar.Button>
    </Bar.Root>
  );
}

function ToolButton({ command }: { readonly command: ShownCommand }): ReactElement {
  const { id, menu, label, liveLabel, icon = '', shortcuts, isEnabled, isChecked } = command;
  const verb = menu === 'Create' ? 'Create ' : '';
  const keys = shortcuts?.[0] ? ` (${formatShortcut(shortcuts[0])})` : '';
  return (
    <Bar.Button
      className="icon-button"
      aria-label={verb + label}
      aria-pressed={isChecked}
      title={verb + liveLabel + keys}
      disabled={!isEnabled}
      draggable
      onDragStart={(event) => startCommandDrag(event.dataTransfer, id)}
      onClick={() => runCommand(id)}
    >
      <Icon name={icon} size={16} />
    </Bar.Button>
  );
}
