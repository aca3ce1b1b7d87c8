import { ChevronRight, Lock } from 'lucide-react';
import { type CSSProperties, memo, type MouseEvent, type ReactElement } from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { sendDrop } from '../../connection/appStore';
import { startNodeDrag } from '../../connection/dragData';
import { NodeIcon } from '../../gadgets/NodeIcon';
import { useDropTarget } from '../../gadgets/useDropTarget';
import { RenameField } from '../RenameField';
import { rowControl } from '../rowControl';
import { selectOnClick } from '../selectOnClick';
import { objectsChannel, useDraggedObject } from './objectStore';
import { RowSwitch } from './RowSwitch';
import type { DropSpot } from './useTreeDrop';

const INDENT_PX = 16;

interface TreeRowProps {
  readonly row: bfm.ObjectRow;
  readonly top: number;
  readonly isCursor: boolean;
  readonly isRenaming: boolean;
  /** Where a drag would land, if on this row or one of its tags. */
  readonly spot: DropSpot | null;
  readonly setRenaming: (node: number) => void;
}

export function rowElementId(node: number): string {
  return `object-row-${node}`;
}

/** What the dots and marks show, for a screen reader. */
function describeState({
  isHidden,
  isHiddenInRender,
  switches,
  layer,
  tags,
}: bfm.ObjectRow): string {
  const parts = [
    isHidden && 'hidden',
    isHiddenInRender && 'hidden in render',
    switches.enabled === 'off' && 'disabled',
    layer && `on ${layer.isLocked ? 'locked ' : ''}layer ${layer.name}`,
    ...tags.map(({ name }) => `tag ${name}`),
  ];
  return parts.filter(Boolean).join(', ');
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
  spot,
  setRenaming,
}: TreeRowProps): ReactElement {
  const { node, name, depth, isOpen, layer } = row;
  const dropTarget = useDropTarget(['files', 'materials', 'layers'], (transfer) =>
    sendDrop(transfer, { kind: 'node', node }),
  );
  return (
    <div
      id={rowElementId(node)}
      className="tree-row"
      role="treeitem"
      aria-label={name}
      aria-level={depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblingCount}
      aria-description={describeState(row) || undefined}
      aria-selected={row.isSelected}
      aria-expanded={isOpen ?? undefined}
      title={row.help}
      data-cursor={isCursor}
      data-object={node}
      data-dimmed={!row.isMatch || row.isHidden || row.switches.enabled === 'off'}
      data-side={spot?.target === node ? spot.side : undefined}
      style={{ top, '--indent': `${depth * INDENT_PX}px` } as CSSProperties}
      draggable={!isRenaming}
      onDragStart={(event) => {
        if (event.target !== event.currentTarget) return;
        useDraggedObject.setState({ node, isSelected: row.isSelected });
        startNodeDrag(event.dataTransfer, 'objects', node);
      }}
      onClick={(event) => selectOnClick(objectsChannel, node, event)}
      onDoubleClick={() => setRenaming(node)}
      {...dropTarget}
    >
      <span className="tree-indent" />
      {isOpen === null ? (
        <span className="tree-fold" />
      ) : (
        <span
          className="tree-fold"
          data-open={isOpen}
          {...rowControl(() =>
            objectsChannel.post(bfm.BFM_OBJECTS_FOLD, { node, isOpen: !isOpen }),
          )}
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
      {layer?.isLocked && <Lock className="tree-lock" size={11} aria-hidden />}
      {layer && (
        <span
          className="layer-color"
          title={`Layer: ${layer.name}`}
          style={{ background: layer.color }}
        />
      )}
      <span className="visibility-dots">
        <RowSwitch row={row} name="editor" />
        <RowSwitch row={row} name="render" />
      </span>
      <RowSwitch row={row} name="enabled" />
      <span className="tree-tags" data-many={row.tags.length > 2}>
        {row.tags.map((tag) => (
          <TagChip
            key={tag.node}
            tag={tag}
            side={spot?.target === tag.node ? spot.side : undefined}
          />
        ))}
      </span>
    </div>
  );
});

function TagChip({
  tag,
  side,
}: {
  readonly tag: bfm.ListedNode;
  readonly side?: DropSpot['side'];
}): ReactElement {
  const dropTarget = useDropTarget(['files'], (transfer) =>
    sendDrop(transfer, { kind: 'node', node: tag.node }),
  );
  return (
    <span
      className="tag-chip"
      title={tag.help ?? tag.name}
      data-selected={tag.isSelected}
      data-tag={tag.node}
      data-side={side}
      draggable
      onDragStart={(event) => startNodeDrag(event.dataTransfer, 'tags', tag.node)}
      {...rowControl((event) => selectOnClick(objectsChannel, tag.node, event))}
      onDoubleClick={(event) => editNode(tag.node, event)}
      {...dropTarget}
    >
      <NodeIcon view={tag} />
    </span>
  );
}
