import { ChevronRight } from 'lucide-react';
import { memo, type MouseEvent, type ReactElement } from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { sendDrop } from '../../connection/appStore';
import { startNodeDrag } from '../../connection/dragData';
import { NodeIcon } from '../../gadgets/NodeIcon';
import { useDropTarget } from '../../gadgets/useDropTarget';
import { RenameField } from '../RenameField';
import { selectOnClick } from '../selectOnClick';
import { objectsChannel } from './objectStore';

const INDENT_PX = 16;
const VISIBILITY_TEXT = { inherit: 'as its parent', on: 'always', off: 'hidden' };

interface TreeRowProps {
  readonly row: bfm.ObjectRow;
  readonly top: number;
  readonly isCursor: boolean;
  readonly isRenaming: boolean;
  readonly setRenaming: (node: number) => void;
}

export function rowElementId(node: number): string {
  return `object-row-${node}`;
}

/** For a part of the row with a job of its own, which should neither select nor rename. */
function control(act: (event: MouseEvent) => void): {
  onClick(event: MouseEvent): void;
  onDoubleClick(event: MouseEvent): void;
} {
  return {
    onClick: (event) => {
      event.stopPropagation();
      act(event);
    },
    onDoubleClick: (event) => event.stopPropagation(),
  };
}

function editNode(node: number, event: MouseEvent): void {
  event.stopPropagation();
  objectsChannel.post(bfm.BFM_EDIT_NODE, { node });
}

export const TreeRow = memo(function TreeRow({
  row,
  top,
  isCursor,
  isRenaming,
  setRenaming,
}: TreeRowProps): ReactElement {
  const { node, name, depth, isOpen, visibility } = row;
  const dropTarget = useDropTarget(['files', 'materials'], (transfer) =>
    sendDrop(transfer, { kind: 'node', node }),
  );
  return (
    <div
      id={rowElementId(node)}
      className="tree-row"
      role="treeitem"
      aria-label={name}
      aria-level={depth + 1}
      aria-selected={row.isSelected}
      aria-expanded={isOpen ?? undefined}
      title={row.help}
      data-cursor={isCursor}
      data-match={row.isMatch}
      style={{ translate: `0 ${top}px` }}
      draggable={!isRenaming}
      onDragStart={(event) => startNodeDrag(event.dataTransfer, 'objects', node)}
      onClick={(event) => selectOnClick(objectsChannel, node, event)}
      onDoubleClick={() => setRenaming(node)}
      {...dropTarget}
    >
      <span className="tree-indent" style={{ width: depth * INDENT_PX }} />
      {isOpen === null ? (
        <span className="tree-fold" />
      ) : (
        <span
          className="tree-fold"
          data-open={isOpen}
          {...control(() => objectsChannel.post(bfm.BFM_OBJECTS_FOLD, { node, isOpen: !isOpen }))}
        >
          <ChevronRight size={12} aria-hidden />
        </span>
      )}
      <span onDoubleClick={(event) => editNode(node, event)} className="tree-icon">
        <NodeIcon view={row} />
      </span>
      {isRenaming ? (
        <RenameField channel={objectsChannel} view={row} onDone={() => setRenaming(0)} />
      ) : (
        <span className="tree-name ellipsis">{name}</span>
      )}
      <span
        className="visibility-dot"
        data-state={visibility}
        title={`Visible in editor: ${VISIBILITY_TEXT[visibility]}`}
        {...control(() => objectsChannel.post(bfm.BFM_OBJECTS_VISIBILITY, { node }))}
      />
      <span className="tree-tags">
        {row.tags.map((tag) => (
          <TagChip key={tag.node} tag={tag} />
        ))}
      </span>
    </div>
  );
});

function TagChip({ tag }: { readonly tag: bfm.ListedNode }): ReactElement {
  const dropTarget = useDropTarget(['files'], (transfer) =>
    sendDrop(transfer, { kind: 'node', node: tag.node }),
  );
  return (
    <span
      className="tag-chip"
      title={tag.help ?? tag.name}
      data-selected={tag.isSelected}
      {...control((event) => selectOnClick(objectsChannel, tag.node, event))}
      onDoubleClick={(event) => editNode(tag.node, event)}
      {...dropTarget}
    >
      <NodeIcon view={tag} />
    </span>
  );
}
