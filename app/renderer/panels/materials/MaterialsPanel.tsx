import { Ellipsis, Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import * as bfm from '../../../shared/protocol/materialMessages';
import { runCommand, useCommands } from '../../connection/commands';
import { reportError } from '../../connection/notices';
import { IconButton } from '../../gadgets/IconButton';
import { SearchField } from '../../gadgets/SearchField';
import { ButtonMenu, ContextMenu, type MenuItem } from '../../window/ContextMenu';
import { shortcutOf } from '../../window/shortcuts';
import { CLIPBOARD_COMMANDS, commandItems, NODE_COMMANDS } from '../commandItems';
import { selectOnClick } from '../selectOnClick';
import { MaterialTile, tileId } from './MaterialTile';
import { ReplacementList } from './ReplacementList';
import { materialsChannel as channel, TILE_HEIGHT, useMaterialTiles } from './useMaterialTiles';
import './MaterialsPanel.css';

export function MaterialsPanel(): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const [search, setSearch] = useState('');
  const [renaming, setRenaming] = useState(0);
  const [isReplacing, setReplacing] = useState(false);
  const grid = useMaterialTiles(list, search);
  const { total, start, tiles, cursor, lastObjects, columns, rows } = grid;
  const commands = useCommands();

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.altKey) return;
    const steps: Readonly<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -columns * rows,
      PageDown: columns * rows,
      Home: -total,
      End: total,
    };
    const by = steps[event.key];
    const shortcut = shortcutOf(event.nativeEvent);
    if (by !== undefined) channel.post(bfm.BFM_MATERIALS_STEP, { by, extend: event.shiftKey });
    else if (shortcut === 'Mod+A') channel.post(bfm.BFM_MATERIALS_SELECT_ALL, {});
    else if (shortcut === 'F2' || shortcut === 'Enter') setRenaming(cursor?.node ?? 0);
    else return;
    event.preventDefault();
  };

  const create = (): void => {
    setSearch('');
    runCommand('create.material');
  };
  const listItems = (): MenuItem[] => [
    { label: 'New Material', run: create },
    'separator',
    ...(cursor
      ? [
          {
            label: `Apply to ${lastObjects ?? 'Objects'}`,
            isEnabled: lastObjects !== null,
            run: () =>
              void channel
                .call(bfm.BFM_MATERIALS_APPLY, { material: cursor.node })
                .catch(reportError),
          },
          {
            label: 'Select Users',
            run: () => void channel.call(bfm.BFM_MATERIALS_SELECT_USERS, {}).catch(reportError),
          },
          { label: 'Replace With…', run: () => setReplacing(true) },
          ...commandItems(commands, ['-', ...CLIPBOARD_COMMANDS, '-']),
          { label: 'Rename', shortcut: 'F2', run: () => setRenaming(cursor.node) },
          ...commandItems(commands, NODE_COMMANDS),
        ]
      : commandItems(commands, ['edit.paste'])),
    ...commandItems(commands, ['-', 'edit.removeUnusedMaterials']),
  ];

  return (
    <div className="panel materials">
      <Popover.Root open={isReplacing} onOpenChange={setReplacing}>
        <Popover.Anchor className="list-bar">
          <SearchField
            label="Search materials"
            value={search}
            onChange={setSearch}
            onEnterResults={() => {
              list.current?.focus();
              channel.post(bfm.BFM_MATERIALS_STEP, { by: 0, extend: false });
            }}
          />
          <IconButton icon={Plus} label="New material" onClick={create} />
          <ButtonMenu listItems={listItems}>
            <IconButton icon={Ellipsis} label="Material actions" />
          </ButtonMenu>
        </Popover.Anchor>
        <Popover.Portal>
          <Popover.Content
            className="popover search-list replacements"
            aria-label="Replace with"
            align="start"
            collisionPadding={8}
            // The menu that opened it takes the focus once more as it closes.
            onFocusOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => list.current?.focus()}
          >
            <ReplacementList onDone={() => setReplacing(false)} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <ContextMenu listItems={listItems}>
        <div
          ref={list}
          className="material-list"
          role="listbox"
          aria-label="Materials"
          aria-multiselectable
          aria-activedescendant={
            cursor && tiles[cursor.index - start] ? tileId(cursor.node) : undefined
          }
          tabIndex={0}
          onKeyDown={onKeyDown}
          onClick={(event) => selectOnClick(channel, null, event)}
        >
          <div style={{ height: Math.ceil(total / columns) * TILE_HEIGHT }}>
            {tiles.map((material, offset) => (
              <MaterialTile
                key={material.node}
                material={material}
                index={start + offset}
                grid={grid}
                isRenaming={material.node === renaming}
                setRenaming={setRenaming}
              />
            ))}
          </div>
        </div>
      </ContextMenu>
      {total === 0 && (
        <p className="empty-note">
          {search.trim()
            ? 'No material matches. Esc in the search field shows all.'
            : 'Drop an image on an object, or press + for a new material.'}
        </p>
      )}
    </div>
  );
}
