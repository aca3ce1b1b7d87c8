import { Command } from 'cmdk';
import { type ReactElement, useEffect, useState } from 'react';
import { runCommand, setWindowCommands, useCommands } from '../connection/commands';
import { Icon } from '../Icon';
import { Modal } from './Modal';
import { formatShortcut } from './shortcuts';
import './menus.css';
import './searchList.css';

const PALETTE_COMMAND = 'window.palette';

export function CommandPalette(): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  const commands = useCommands().filter(({ id, isEnabled }) => isEnabled && id !== PALETTE_COMMAND);
  useEffect(() => {
    setWindowCommands([
      {
        id: PALETTE_COMMAND,
        label: 'Commands…',
        menu: 'Window',
        section: 0,
        shortcuts: ['Mod+K'],
        run: () => setOpen(true),
      },
    ]);
  }, []);
  if (!isOpen) return null;

  return (
    <Modal title="Commands" hideTitle className="search-list" onCancel={() => setOpen(false)}>
      <Command label="Commands">
        <Command.Input placeholder="Type a command" />
        <Command.List>
          <Command.Empty className="empty-note">No command has that name.</Command.Empty>
          {commands.map(({ id, menu, label, liveLabel, icon, shortcuts }) => (
            <Command.Item
              key={id}
              className="menu-item"
              value={`${label} ${menu}`}
              keywords={[`${menu} ${label}`]}
              onSelect={() => {
                setOpen(false);
                runCommand(id);
              }}
            >
              <span className="menu-icon">{icon && <Icon name={icon} />}</span>
              <span className="ellipsis">{liveLabel}</span>
              <span className="search-list-note">{menu}</span>
              {shortcuts?.[0] && <kbd>{formatShortcut(shortcuts[0])}</kbd>}
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}
