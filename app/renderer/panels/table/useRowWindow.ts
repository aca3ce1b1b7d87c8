import { type RefObject, useEffect, useState } from 'react';
import { BFM_TABLE_WINDOW } from '../../../shared/protocol/tableMessages';
import { tableChannel } from './tableStore';

export const ROW_HEIGHT = 22;
/** Rows kept ready above and below, and the steps in which the window moves. */
const MARGIN = 8;

/** The rows in and near view, which main is asked for. A hidden tab has no height, and asks for none. */
export function useRowWindow(grid: RefObject<HTMLElement | null>): {
  start: number;
  count: number;
} {
  const [start, setStart] = useState(0);
  const [count, setCount] = useState(0);
  useEffect(() => {
    const element = grid.current;
    if (!element) return;
    const measure = (): void => {
      const { scrollTop, clientHeight } = element;
      setStart(Math.max(Math.floor(scrollTop / ROW_HEIGHT / MARGIN) - 1, 0) * MARGIN);
      setCount(clientHeight === 0 ? 0 : Math.ceil(clientHeight / ROW_HEIGHT) + 3 * MARGIN);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
      tableChannel.post(BFM_TABLE_WINDOW, { start: 0, count: 0 });
    };
  }, [grid]);
  useEffect(() => tableChannel.post(BFM_TABLE_WINDOW, { start, count }), [start, count]);
  return { start, count };
}
