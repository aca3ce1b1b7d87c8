import { Fragment, type ReactElement } from 'react';
import { BFM_SELECT, type ListedNode } from '../../../shared/protocol/objectMessages';
import { sendDrop } from '../../connection/appStore';
import { startNodeDrag } from '../../connection/dragData';
import { MaterialBall } from '../../gadgets/materialBall/MaterialBall';
import { useDropTarget } from '../../gadgets/useDropTarget';
import { RenameField } from '../RenameField';
import { selectOnClick } from '../selectOnClick';
import { materialsChannel as channel, TILE_HEIGHT, type TileGrid } from './useMaterialTiles';

interface MaterialTileProps {
  readonly material: ListedNode;
  readonly index: number;
  readonly grid: TileGrid;
  readonly isRenaming: boolean;
  readonly setRenaming: (node: number) => void;
}

export const tileId = (node: number): string => `material-${node}`;

export function MaterialTile({
  material,
  index,
  grid: { columns, total },
  isRenaming,
  setRenaming,
}: MaterialTileProps): ReactElement {
  const { node, name, isSelected, swatch } = material;
  const dropTarget = useDropTarget(['files'], (transfer) =>
    sendDrop(transfer, { kind: 'node', node }),
  );
  return (
    <div
      id={tileId(node)}
      className="material-tile"
      style={{
        top: Math.floor(index / columns) * TILE_HEIGHT,
        left: `${(100 * (index % columns)) / columns}%`,
        width: `${100 / columns}%`,
        height: TILE_HEIGHT,
      }}
      role="option"
      aria-label={name}
      aria-selected={isSelected}
      aria-posinset={index + 1}
      aria-setsize={total}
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
      {swatch && <MaterialBall swatch={swatch} size={54} isProminent />}
      {isRenaming ? (
        <RenameField channel={channel} view={material} onDone={() => setRenaming(0)} />
      ) : (
        <span className="material-name">
          {name.split(/(?<=_)/).map((part, at) => (
            <Fragment key={at}>
              {part}
              <wbr />
            </Fragment>
          ))}
        </span>
      )}
    </div>
  );
}
