import { RotateCcw } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { BFM_WORKSPACE_SET_SHORTCUTS } from '../../../shared/protocol/workspaceMessages';
import { setWindowCommands, type ShownCommand, useCommands } from '../../connection/commands';
import { reportError } from '../../connection/notices';
import { useWorkspace, workspaceChannel } from '../../connection/workspace';
import { SearchField } from '../../gadgets/SearchField';
import { Modal } from '../Modal';
import { formatShortcut, shortcutOf } from '../shortcuts';
import './ShortcutEditor.css';

const MODIFIERS = ['Control', 'Shift', 'Alt', 'Meta', 'AltGraph', 'Dead'];
/** These move the focus and press buttons everywhere. */
const RESERVED = /^(Shift\+)?(Tab|Enter| |Arrow\w+)$/;

export function ShortcutEditor(): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const run = (): void => setOpen(true);
    setWindowCommands([
      { id: 'window.shortcuts', label: 'Shortcuts…', menu: 'Edit', section: 9, run },
    ]);
  }, []);
  return isOpen ? <ShortcutList onClose={() => setOpen(false)} /> : null;
}

function ShortcutList({ onClose }: { readonly onClose: () => void }): ReactElement {
  const commands = useCommands();
  const changed = useWorkspace(({ preferences }) => preferences.shortcuts);
  const [search, setSearch] = useState('');
  const [listening, setListening] = useState<ShownCommand | null>(null);
  const [note, setNote] = useState('');
  const store = (shortcuts: typeof changed): void =>
    void workspaceChannel.call(BFM_WORKSPACE_SET_SHORTCUTS, { shortcuts }).catch(reportError);

  useEffect(() => {
    if (!listening) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      // Before anything else hears it, or Esc would close the box.
      event.stopPropagation();
      event.preventDefault();
      if (MODIFIERS.includes(event.key)) return;
      const shortcut = shortcutOf(event);
      if (RESERVED.test(shortcut)) {
        setNote('That key is needed to get about by keyboard.');
        return;
      }
      setListening(null);
      if (shortcut === 'Escape') return;
      const keys = shortcut === 'Backspace' ? [] : [shortcut];
      const holders = commands.filter(
        ({ id, shortcuts }) =>
          id !== listening.id && keys.length > 0 && shortcuts?.includes(shortcut),
      );
      const taken = holders.map(
        ({ id, shortcuts = [] }) => [id, shortcuts.filter((other) => other !== shortcut)] as const,
      );
      setNote(
        holders
          .map(({ label }) => `${formatShortcut(shortcut)} was taken from ${label}.`)
          .join(' '),
      );
      store({ ...changed, ...Object.fromEntries(taken), [listening.id]: keys });
    };
    window.addEventListener('keydown', onKeyDown, { capture: true });
    return () => window.removeEventListener('keydown', onKeyDown, { capture: true });
  });

  const keysOf = ({ shortcuts = [] }: ShownCommand): string =>
    shortcuts.map(formatShortcut).join(', ');
  const shown = commands
    .filter((command) =>
      `${command.menu} ${command.label} ${keysOf(command)}`
        .toLowerCase()
        .includes(search.trim().toLowerCase()),
    )
    .sort((a, b) => a.menu.localeCompare(b.menu));
  return (
    <Modal title="Shortcuts" className="shortcut-editor" onCancel={onClose}>
      <SearchField
        label="Search commands"
        placeholder="Search commands or keys"
        value={search}
        onChange={setSearch}
      />
      <ul>
        {shown.map((command) => (
          <li key={command.id}>
            <span>{command.menu}</span>
            <span className="ellipsis">{command.label}</span>
            <button
              className="field"
              aria-label={`Shortcut of ${command.label}`}
              onClick={() => setListening(command)}
              onBlur={() => setListening(null)}
            >
              <span className="ellipsis">
                {listening?.id === command.id ? 'Press keys…' : keysOf(command)}
              </span>
            </button>
            {Object.hasOwn(changed, command.id) && (
              <button
                className="icon-button"
                aria-label={`Reset ${command.label}`}
                title="Reset"
                onClick={() =>
                  store(
                    Object.fromEntries(Object.entries(changed).filter(([id]) => id !== command.id)),
                  )
                }
              >
                <RotateCcw size={11} aria-hidden />
              </button>
            )}
          </li>
        ))}
      </ul>
      <div className="modal-buttons">
        <p role="status">
          {note || 'Click a shortcut and press the new keys. Backspace removes it.'}
        </p>
        <button
          className="button"
          disabled={Object.keys(changed).length === 0}
          onClick={() => store({})}
        >
          Reset All
        </button>
        <button className="button primary" onClick={onClose}>
          Done
        </button>
      </div>
    </Modal>
  );
}
