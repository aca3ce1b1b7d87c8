import { create } from 'zustand';
import { completeRows } from '../../../shared/protocol/completeRows';
import {
  BFM_OBJECTS_ROWS,
  type ObjectRow,
  type ObjectRows,
} from '../../../shared/protocol/objectMessages';
import { endpoint } from '../../connection/endpoint';

export const objectsChannel = endpoint.channel('objects');

export const useObjectRows = create<ObjectRows>(() => ({
  total: 0,
  start: 0,
  rows: [],
  cursor: 0,
}));

objectsChannel.handle(BFM_OBJECTS_ROWS, ({ shown }) =>
  useObjectRows.setState(({ rows }) => completeRows(shown, rows)),
);

/** The row that a drag last started on, which the drag itself does not tell before the drop. */
export const useDraggedObject = create(() => ({ node: 0, isSelected: false }));

/** The row that an element is a part of. */
export function rowAt(target: EventTarget | null): { row: ObjectRow; element: HTMLElement } | null {
  const element = target instanceof Element ? target.closest<HTMLElement>('[data-object]') : null;
  const row = useObjectRows
    .getState()
    .rows.find(({ node }) => node === Number(element?.dataset.object));
  return element && row ? { row, element } : null;
}
