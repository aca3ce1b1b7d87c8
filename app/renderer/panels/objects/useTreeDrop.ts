import { type DragEvent, useEffect, useState } from 'react';
import {
  BFM_OBJECTS_DROP,
  BFM_OBJECTS_FOLD,
  type TreeDrop,
} from '../../../shared/protocol/objectMessages';
import { commitDrafts } from '../../connection/drafts';
import { draggedNode, dragKindOf } from '../../connection/dragData';
import { reportError } from '../../connection/notices';
import { objectsChannel, rowAt, useDraggedObject, useObjectRows } from './objectStore';

const UNFOLD_AFTER_MS = 600;
const SCROLL_EDGE_PX = 20;
/** The share of a row's height, at its top and at its bottom, that means beside it. */
const BESIDE = 0.28;

export type DropSpot = Pick<TreeDrop, 'target' | 'side'> & { readonly unfolds?: boolean };

interface TreeDropProps {
  readonly onDragOver: (event: DragEvent<HTMLElement>) => void;
  readonly onDragLeave: (event: DragEvent<HTMLElement>) => void;
  readonly onDrop: (event: DragEvent<HTMLElement>) => void;
}

/** Makes the tree take objects and tags, and tells where they would land. */
export function useTreeDrop(): [DropSpot | null, TreeDropProps] {
  const [spot, setSpot] = useState<DropSpot | null>(null);
  const toUnfold = spot?.unfolds ? spot.target : null;
  useEffect(() => {
    if (toUnfold === null) return;
    const timer = setTimeout(
      () => objectsChannel.post(BFM_OBJECTS_FOLD, { node: toUnfold, isOpen: true }),
      UNFOLD_AFTER_MS,
    );
    return () => clearTimeout(timer);
  }, [toUnfold]);

  return [
    spot,
    {
      onDragOver: (event) => {
        scrollNearEdge(event);
        const next = spotOf(event);
        if (JSON.stringify(next) !== JSON.stringify(spot)) setSpot(next);
        if (!next) return;
        event.preventDefault();
        event.dataTransfer.dropEffect = isCopy(event) ? 'copy' : 'move';
      },
      onDragLeave: ({ currentTarget, relatedTarget }) => {
        if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget)))
          setSpot(null);
      },
      onDrop: (event) => {
        setSpot(null);
        const [at, node] = [spotOf(event), draggedNode(event.dataTransfer)];
        if (!at || node === null) return;
        event.preventDefault();
        commitDrafts();
        objectsChannel
          .call(BFM_OBJECTS_DROP, { node, target: at.target, side: at.side, isCopy: isCopy(event) })
          .catch(reportError);
      },
    },
  ];
}

/** Ctrl, or Option on macOS, where Ctrl opens the context menu. */
function isCopy(event: DragEvent): boolean {
  return event.ctrlKey || event.altKey;
}

function spotOf(event: DragEvent): DropSpot | null {
  const kind = dragKindOf(event.dataTransfer);
  if (kind !== 'objects' && kind !== 'tags') return null;
  const found = rowAt(event.target);
  if (!found) return kind === 'objects' ? { target: null, side: 'last' } : null;
  const { row, element } = found;
  const under: DropSpot = { target: row.node, side: 'last', unfolds: row.isOpen === false };
  if (kind === 'tags') {
    if (row.layer?.isLocked) return null;
    const chip = (event.target as Element).closest<HTMLElement>('[data-tag]');
    if (!chip) return under;
    const { left, width } = chip.getBoundingClientRect();
    return {
      target: Number(chip.dataset.tag),
      side: event.clientX < left + width / 2 ? 'before' : 'after',
    };
  }
  if (!isCopy(event) && isCarried(row.node)) return null;
  const { top, height } = element.getBoundingClientRect();
  const share = (event.clientY - top) / height;
  if (share < BESIDE) return { target: row.node, side: 'before' };
  if (share > 1 - BESIDE) return { target: row.node, side: row.isOpen ? 'first' : 'after' };
  return row.layer?.isLocked ? null : under;
}

/** Whether the row is dragged or inside what is, as far as the rows at hand tell. Main has the last word. */
function isCarried(node: number): boolean {
  const { rows } = useObjectRows.getState();
  const dragged = useDraggedObject.getState();
  let depth = Infinity;
  for (const row of rows.slice(0, rows.findIndex((each) => each.node === node) + 1).reverse()) {
    if (row.depth >= depth) continue;
    if (row.node === dragged.node || (dragged.isSelected && row.isSelected)) return true;
    depth = row.depth;
  }
  return false;
}

function scrollNearEdge({ currentTarget, clientY }: DragEvent<HTMLElement>): void {
  const { top, bottom } = currentTarget.getBoundingClientRect();
  currentTarget.scrollTop +=
    Math.max(clientY - (bottom - SCROLL_EDGE_PX), 0) - Math.max(top + SCROLL_EDGE_PX - clientY, 0);
}
