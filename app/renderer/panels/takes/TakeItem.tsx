import { ChevronRight } from 'lucide-react';
import { type CSSProperties, type DragEvent, type ReactElement, useState } from 'react';
import * as bfm from '../../../shared/protocol/takeMessages';
import { sendAfterDrafts } from '../../connection/sendAfterDrafts';
import { RenameField } from '../RenameField';
import { rowControl } from '../rowControl';
import type { ShownTake } from './foldTakes';
import { TakeCamera } from './TakeCamera';
import { actOnTake, setTakeOpen, takesChannel } from './takeStore';

const DRAG_TYPE = 'application/x-plinth-take';
/** The share of a row's height, at its top and at its bottom, that means beside it. */
const BESIDE = 0.28;

interface TakeItemProps {
  readonly take: ShownTake;
  readonly isCurrent: boolean;
  readonly isRenaming: boolean;
  readonly setRenaming: (node: number | null) => void;
}

export function TakeItem({
  take,
  isCurrent,
  isRenaming,
  setRenaming,
}: TakeItemProps): ReactElement {
  const { node, name, depth, isOpen } = take;
  const isMain = node === bfm.MAIN_TAKE;
  const [side, setSide] = useState<bfm.TakeSide>();
  const sideOf = ({ currentTarget, clientY }: DragEvent): bfm.TakeSide => {
    const { top, height } = currentTarget.getBoundingClientRect();
    const share = (clientY - top) / height;
    if (isMain) return 'last';
    return share < BESIDE ? 'before' : share > 1 - BESIDE ? 'after' : 'last';
  };
  const onDrop = (event: DragEvent): void => {
    setSide(undefined);
    const dragged = Number(event.dataTransfer.getData(DRAG_TYPE));
    if (!dragged || dragged === node) return;
    event.preventDefault();
    const drop = { take: dragged, target: node, side: sideOf(event) };
    sendAfterDrafts(() => takesChannel.call(bfm.BFM_TAKES_DROP, drop));
  };
  return (
    <div
      id={`take-${node}`}
      className="tree-row take-row"
      role="treeitem"
      aria-label={name}
      aria-level={depth + 1}
      aria-selected={isCurrent}
      aria-expanded={isOpen ?? undefined}
      data-cursor={isCurrent}
      data-side={side}
      style={{ '--indent': `${depth * 16}px` } as CSSProperties}
      draggable={!isMain && !isRenaming}
      onClick={() => actOnTake(node, 'makeCurrent')}
      onContextMenu={() => actOnTake(node, 'makeCurrent')}
      onDoubleClick={() => !isMain && setRenaming(node)}
      onDragStart={(event) => event.dataTransfer.setData(DRAG_TYPE, String(node))}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes(DRAG_TYPE)) return;
        event.preventDefault();
        setSide(sideOf(event));
      }}
      onDragLeave={() => setSide(undefined)}
      onDrop={onDrop}
    >
      <span className="tree-indent" />
      {isOpen === null ? (
        <span className="tree-fold" />
      ) : (
        <span
          className="tree-fold"
          data-open={isOpen}
          {...rowControl(() => setTakeOpen(node, !isOpen))}
        >
          <ChevronRight size={12} aria-hidden />
        </span>
      )}
      <span className="take-mark" />
      {isRenaming ? (
        <RenameField channel={takesChannel} view={take} onDone={() => setRenaming(null)} />
      ) : (
        <span className="tree-name ellipsis">{name}</span>
      )}
      <TakeCamera take={take} isTabStop={isCurrent} />
    </div>
  );
}
