import { Eye, EyeOff, Focus, Lock, LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOf } from '../../../shared/countOf';
import type { LayerRow } from '../../../shared/protocol/objectMessages';
import { draggedNode, startNodeDrag } from '../../connection/dragData';
import { useDropTarget } from '../../gadgets/useDropTarget';
import { RenameField } from '../RenameField';
import { rowControl } from '../rowControl';
import { assignToLayer, editLayer, toggleLayer } from './layerActions';
import { layersChannel } from './layerStore';

export const LAYER_SWITCHES = [
  { name: 'solo', label: 'Solo', key: 'S', On: Focus, Off: Focus },
  { name: 'hidden', label: 'Hide', key: 'H', On: EyeOff, Off: Eye },
  { name: 'locked', label: 'Lock', key: 'L', On: Lock, Off: LockOpen },
] as const;

interface LayerItemProps {
  readonly layer: LayerRow;
  readonly isCurrent: boolean;
  readonly isRenaming: boolean;
  readonly setCurrent: (node: number) => void;
  readonly setRenaming: (node: number) => void;
}

export function LayerItem({
  layer,
  isCurrent,
  isRenaming,
  setCurrent,
  setRenaming,
}: LayerItemProps): ReactElement {
  const { node, name } = layer;
  const dropTarget = useDropTarget(['objects'], (transfer) =>
    assignToLayer(node, draggedNode(transfer)),
  );
  return (
    <div
      id={`layer-${node}`}
      className="tree-row layer-row"
      role="row"
      aria-label={name}
      aria-selected={isCurrent}
      data-cursor={isCurrent}
      draggable={!isRenaming}
      onDragStart={(event) => startNodeDrag(event.dataTransfer, 'layers', node)}
      onPointerDown={() => setCurrent(node)}
      onDoubleClick={() => setRenaming(node)}
      {...dropTarget}
    >
      <span role="gridcell" className="layer-name">
        <button
          className="icon-button"
          tabIndex={-1}
          aria-label="Edit color"
          title="Edit the color in Attributes"
          {...rowControl(() => editLayer(node))}
        >
          <span className="layer-color" style={{ background: layer.color }} />
        </button>
        {isRenaming ? (
          <RenameField channel={layersChannel} view={layer} onDone={() => setRenaming(0)} />
        ) : (
          <span className="tree-name ellipsis">{name}</span>
        )}
        <span className="row-note">{countOf(layer.memberCount, 'object')}</span>
      </span>
      {LAYER_SWITCHES.map(({ name: switchName, label, key, On, Off }) => (
        <span key={key} role="gridcell">
          <button
            className="icon-button"
            tabIndex={-1}
            aria-label={label}
            title={`${label} (${key})`}
            aria-pressed={layer[switchName]}
            {...rowControl(() => toggleLayer(layer, switchName))}
          >
            {layer[switchName] ? <On size={13} aria-hidden /> : <Off size={13} aria-hidden />}
          </button>
        </span>
      ))}
    </div>
  );
}
