import { type DragEvent, useState } from 'react';
import { type DragKind, dragKindOf } from '../connection/dragData';

interface DropTargetProps {
  readonly 'data-drop': boolean;
  readonly onDragOver: (event: DragEvent) => void;
  readonly onDragLeave: () => void;
  readonly onDrop: (event: DragEvent) => void;
}

/** Props that make an element take these kinds of drag, and show that it will before the drop. */
export function useDropTarget(
  kinds: readonly DragKind[],
  receive: (transfer: DataTransfer) => void,
): DropTargetProps {
  const [isOver, setOver] = useState(false);
  const claim = (event: DragEvent): boolean => {
    const kind = dragKindOf(event.dataTransfer);
    // An element inside this one may have claimed the drag already.
    const isMine = !event.defaultPrevented && kind !== null && kinds.includes(kind);
    if (isMine) event.preventDefault();
    return isMine;
  };
  return {
    'data-drop': isOver,
    onDragOver: (event) => setOver(claim(event)),
    onDragLeave: () => setOver(false),
    onDrop: (event) => {
      setOver(false);
      if (claim(event)) receive(event.dataTransfer);
    },
  };
}
