import { File, FileQuestion } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatSize } from '../../../shared/formatSize';
import type { AssetRow } from '../../../shared/protocol/assetMessages';
import { Thumbnail } from '../../gadgets/Thumbnail';
import { act } from './assetActions';

const STATUS_LABELS = { linked: 'Linked', missing: 'Missing', embedded: 'Embedded' };

interface AssetItemProps {
  readonly row: AssetRow;
  readonly index: number;
  readonly top: number;
  readonly isCurrent: boolean;
  readonly onChoose: () => void;
}

export function AssetItem({ row, index, top, isCurrent, onChoose }: AssetItemProps): ReactElement {
  const { name, path, status, size, image, userCount, userNames } = row;
  const others = userCount - userNames.length;
  const users = userNames.join(', ') + (others > 0 ? ` and ${others.toLocaleString()} more` : '');
  const Glyph = status === 'missing' ? FileQuestion : File;
  return (
    <div
      id={`asset-${row.id}`}
      className="tree-row asset-row"
      role="row"
      aria-label={name}
      aria-rowindex={index + 1}
      aria-selected={isCurrent}
      data-cursor={isCurrent}
      data-status={status}
      style={{ top }}
      onPointerDown={onChoose}
      onDoubleClick={() => {
        if (image !== null) act(row, 'show');
        else if (status === 'missing') act(row, 'relink');
      }}
    >
      <span className="asset-name" role="gridcell" title={path ?? name}>
        <span className="asset-preview">
          {image === null ? <Glyph size={15} aria-hidden /> : <Thumbnail image={image} />}
        </span>
        <span className="ellipsis">{name}</span>
      </span>
      <span className="asset-status" role="gridcell">
        {STATUS_LABELS[status]}
      </span>
      <span className="asset-size" role="gridcell">
        {size === null ? '' : formatSize(size)}
      </span>
      <span className="asset-users" role="gridcell">
        <button
          className="ellipsis"
          tabIndex={-1}
          title={`Select ${users}`}
          onClick={() => act(row, 'selectUsers')}
          onDoubleClick={(event) => event.stopPropagation()}
        >
          {users}
        </button>
      </span>
      <span className="asset-path ellipsis" role="gridcell" title={path ?? undefined}>
        <bdi>{path}</bdi>
      </span>
    </div>
  );
}
