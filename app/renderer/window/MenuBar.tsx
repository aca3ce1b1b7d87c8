import { Check, ChevronRight, Search } from 'lucide-react';
import { Menubar } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { Filename } from '../../shared/data/Filename';
import { nestCommands } from '../../shared/nestCommands';
import { openRecent, useApp } from '../connection/appStore';
import { runCommand, type ShownCommand, useCommands } from '../connection/commands';
import { Icon } from '../Icon';
import { formatShortcut } from './shortcuts';
import { useMenus } from './workspace/useMenus';
import './menus.css';
import './MenuBar.css';

export function MenuBar(): ReactElement {
  const commands = useCommands();
  const sceneName = useApp(({ state }) => state?.sceneName);
  const isModified = useApp(({ state }) => state?.isModified);
  const menus = useMenus();
  const paletteKeys = commands.find(({ id }) => id === 'window.palette')?.shortcuts?.[0];

  return (
    <div className="menu-bar">
      <h1 className="brand">Plinth</h1>
      <Menubar.Root className="menus">
        {menus.map(({ name, items }) => (
          <Menubar.Menu key={name}>
            <Menubar.Trigger className="menu-trigger">{name}</Menubar.Trigger>
            <Menubar.Portal>
              <Menubar.Content className="popover menu" sideOffset={2}>
                {nestCommands(items).map((entry, index, all) => (
                  <Fragment key={'id' in entry ? entry.id : entry.label}>
                    {index > 0 && all[index - 1]?.section !== entry.section && (
                      <Menubar.Separator className="menu-separator" />
                    )}
                    {'id' in entry ? (
                      <CommandItem command={entry} />
                    ) : (
                      <Submenu label={entry.label} icon={entry.commands[0]?.icon}>
                        {entry.commands.map((command) => (
                          <CommandItem key={command.id} command={command} />
                        ))}
                      </Submenu>
                    )}
                    {'id' in entry && entry.id === 'file.open' && <RecentMenu />}
                  </Fragment>
                ))}
              </Menubar.Content>
            </Menubar.Portal>
          </Menubar.Menu>
        ))}
      </Menubar.Root>
      <span className="scene-name ellipsis" title={isModified ? 'Has unsaved changes' : undefined}>
        {sceneName}
        {isModified && ' •'}
      </span>
      <button className="field palette-button" onClick={() => runCommand('window.palette')}>
        <Search size={13} aria-hidden />
        Commands
        {paletteKeys && <kbd>{formatShortcut(paletteKeys)}</kbd>}
      </button>
    </div>
  );
}

function CommandItem({ command }: { readonly command: ShownCommand }): ReactElement {
  const { id, liveLabel, icon, shortcuts, isEnabled, isChecked } = command;
  const checkable =
    isChecked === undefined ? {} : { role: 'menuitemcheckbox', 'aria-checked': isChecked };
  return (
    <Menubar.Item
      className="menu-item"
      disabled={!isEnabled}
      onSelect={() => runCommand(id)}
      {...checkable}
    >
      <span className="menu-icon">
        {isChecked ? <Check size={14} aria-hidden /> : icon && <Icon name={icon} />}
      </span>
      <span className="ellipsis">{liveLabel}</span>
      {shortcuts?.[0] && <kbd aria-hidden>{formatShortcut(shortcuts[0])}</kbd>}
    </Menubar.Item>
  );
}

interface SubmenuProps {
  readonly label: string;
  readonly icon?: string;
  readonly children: readonly ReactElement[];
}

function Submenu({ label, icon, children }: SubmenuProps): ReactElement {
  return (
    <Menubar.Sub>
      <Menubar.SubTrigger className="menu-item" disabled={children.length === 0}>
        <span className="menu-icon">{icon && <Icon name={icon} />}</span>
        {label}
        <ChevronRight className="menu-end" size={13} aria-hidden />
      </Menubar.SubTrigger>
      <Menubar.Portal>
        <Menubar.SubContent className="popover menu" alignOffset={-5}>
          {children}
        </Menubar.SubContent>
      </Menubar.Portal>
    </Menubar.Sub>
  );
}

function RecentMenu(): ReactElement {
  const paths = useApp(({ state }) => state?.recentFiles) ?? [];
  return (
    <Submenu label="Open Recent">
      {paths.map((path) => (
        <Menubar.Item
          key={path}
          className="menu-item"
          title={path}
          onSelect={() => openRecent(path)}
        >
          <span className="ellipsis">{new Filename(path).getFile()}</span>
        </Menubar.Item>
      ))}
    </Submenu>
  );
}
