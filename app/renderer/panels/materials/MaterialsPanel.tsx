import { type KeyboardEvent, type ReactElement, useEffect, useState } from 'react';
import {
  BFM_MATERIALS_LIST,
  BFM_MATERIALS_SUBSCRIBE,
  BFM_SELECT,
  type ListedNode,
} from '../../../shared/protocol/objectMessages';
import { sendDrop } from '../../connection/appStore';
import { useCommands } from '../../connection/commands';
import { startNodeDrag } from '../../connection/dragData';
import { endpoint } from '../../connection/endpoint';
import { NodeIcon } from '../../gadgets/NodeIcon';
import { useDropTarget } from '../../gadgets/useDropTarget';
import { ContextMenu, type MenuItem } from '../../window/ContextMenu';
import { CLIPBOARD_COMMANDS, commandItems, NODE_COMMANDS } from '../commandItems';
import { RenameField } from '../RenameField';
import { selectOnClick } from '../selectOnClick';
import './MaterialsPanel.css';

const channel = endpoint.channel('materials');
const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

export function MaterialsPanel(): ReactElement {
  const [materials, setMaterials] = useState<readonly ListedNode[]>([]);
  const [renaming, setRenaming] = useState(0);
  useEffect(() => {
    const stopHandling = channel.handle(BFM_MATERIALS_LIST, (list) => setMaterials(list.materials));
    channel.post(BFM_MATERIALS_SUBSCRIBE, { isShown: true });
    return () => {
      stopHandling();
      channel.post(BFM_MATERIALS_SUBSCRIBE, { isShown: false });
    };
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.altKey) return;
    const current = materials.findLastIndex(({ isSelected }) => isSelected);
    const step = STEPS[event.key];
    const next = step === undefined ? undefined : materials[Math.max(current + step, 0)];
    if (next) channel.post(BFM_SELECT, { node: next.node, mode: 'replace' });
    else if (!event.shiftKey && (event.key === 'F2' || event.key === 'Enter'))
      setRenaming(materials[current]?.node ?? 0);
    else return;
    event.preventDefault();
  };

  const commands = useCommands();
  const selected = materials.findLast(({ isSelected }) => isSelected);
  const listItems = (): MenuItem[] => [
    ...commandItems(commands, ['create.material', '-']),
    ...(selected
      ? [
          ...commandItems(commands, [...CLIPBOARD_COMMANDS, '-']),
          { label: 'Rename', shortcut: 'F2', run: () => setRenaming(selected.node) },
          ...commandItems(commands, NODE_COMMANDS),
        ]
      : commandItems(commands, ['edit.paste'])),
    ...commandItems(commands, ['-', 'edit.removeUnusedMaterials']),
  ];

  if (materials.length === 0) {
    return (
      <ContextMenu listItems={listItems}>
        <div className="panel">
          <p className="empty-note">
            Drop an image on an object, or choose Material in the Create menu.
          </p>
        </div>
      </ContextMenu>
    );
  }
  return (
    <ContextMenu listItems={listItems}>
      <div
        className="panel materials"
        role="listbox"
        aria-label="Materials"
        aria-multiselectable
        tabIndex={0}
        onKeyDown={onKeyDown}
        onClick={(event) => selectOnClick(channel, null, event)}
      >
        {materials.map((material) => (
          <MaterialTile
            key={material.node}
            material={material}
            isRenaming={material.node === renaming}
            setRenaming={setRenaming}
          />
        ))}
      </div>
    </ContextMenu>
  );
}

interface MaterialTileProps {
  readonly material: ListedNode;
  readonly isRenaming: boolean;
  readonly setRenaming: (node: number) => void;
}

function MaterialTile({ material, isRenaming, setRenaming }: MaterialTileProps): ReactElement {
  const { node, name, isSelected } = material;
  const dropTarget = useDropTarget(['files'], (transfer) =>
    sendDrop(transfer, { kind: 'node', node }),
  );
  return (
    <div
      className="material-tile"
      role="option"
      aria-label={name}
      aria-selected={isSelected}
      title={name}
      draggable={!isRenaming}
      onDragStart={(event) => startNodeDrag(event.dataTransfer, 'materials', node)}
      onClick={(event) => selectOnClick(channel, node, event)}
      onContextMenu={() => {
        if (!isSelected) channel.post(BFM_SELECT, { node, mode: 'replace' });
      }}
      onDoubleClick={() => setRenaming(node)}
      {...dropTarget}
    >
      <NodeIcon view={material} size={50} />
      {isRenaming ? (
        <RenameField channel={channel} view={material} onDone={() => setRenaming(0)} />
      ) : (
        <span className="ellipsis">{name}</span>
      )}
    </div>
  );
}
