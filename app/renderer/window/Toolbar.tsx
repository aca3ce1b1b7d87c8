import { ChevronDown } from 'lucide-react';
import { Toolbar as Bar } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { nestCommands, type Submenu } from '../../shared/nestCommands';
import { runCommand, type ShownCommand, useCommands } from '../connection/commands';
import { startCommandDrag } from '../connection/dragData';
import { Icon } from '../Icon';
import { commandItems } from '../panels/commandItems';
import { TakePicker } from '../panels/takes/TakePicker';
import { ButtonMenu } from './ContextMenu';
import { formatShortcut } from './shortcuts';
import './Toolbar.css';

/** The commands of these menus that have an icon get a button. Of Create's, each family of objects or materials gets one. */
const MENUS = ['Edit', 'Tools', 'Create', 'View'];

function hasButton({ menu, submenu, icon }: ShownCommand): boolean {
  return menu === 'Create' ? submenu !== undefined && submenu !== 'Tags' : icon !== undefined;
}

export function Toolbar(): ReactElement {
  const commands = useCommands().filter(hasButton);
  const groups = MENUS.map((name) => commands.filter(({ menu }) => menu === name)).filter(
    (group) => group.length > 0,
  );
  return (
    <Bar.Root className="toolbar" aria-label="Tools">
      {groups.map((group, index) => (
        <Fragment key={group[0]?.menu}>
          {index > 0 && <Bar.Separator className="toolbar-separator" />}
          {nestCommands(group).map((entry) =>
            'id' in entry ? (
              <ToolButton key={entry.id} command={entry} />
            ) : (
              <Flyout key={entry.label} family={entry} />
            ),
          )}
        </Fragment>
      ))}
      <div className="toolbar-output">
        <TakePicker />
        <Bar.Button className="button" onClick={() => runCommand('render.view')}>
          Render
        </Bar.Button>
        <Bar.Button className="button" onClick={() => runCommand('file.exportGlb')}>
          Export
        </Bar.Button>
      </div>
    </Bar.Root>
  );
}

/** A button for the family's first command, and an arrow that lists them all. */
function Flyout({ family }: { readonly family: Submenu<ShownCommand> }): ReactElement {
  const { label, commands } = family;
  const [first] = commands;
  const name = `More ${label}`;
  return (
    <div className="toolbar-flyout">
      {first && <ToolButton command={first} />}
      <ButtonMenu
        listItems={() =>
          commandItems(
            commands,
            commands.map(({ id }) => id),
          )
        }
      >
        <Bar.Button className="icon-button toolbar-more" aria-label={name} title={name}>
          <ChevronDown size={10} aria-hidden />
        </Bar.Button>
      </ButtonMenu>
    </div>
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
