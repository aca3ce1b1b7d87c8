import { type RefObject, useEffect, useState } from 'react';
import { BFM_TABLE_WINDOW } from '../../../shared/protocol/tableMessages';
import { tableChannel } from './tableStore';

export const ROW_HEIGHT = 22;

interface Span {
  readonly start: number;
  readonly count: number;
}

/** The rows in view, with a margin above and below. The span moves in steps. */
function spanOf({ scrollTop, clientHeight }: HTMLElement, margin: number, step: number): Span {
  return {
    start: Math.max(Math.floor((scrollTop / ROW_HEIGHT - margin) / step), 0) * step,
    count: clientHeight === 0 ? 0 : Math.ceil(clientHeight / ROW_HEIGHT) + 2 * margin + step,
  };
}

const isSame = (a: Span, b: Span): boolean => a.start === b.start && a.count === b.count;
const NO_ROWS: Span = { start: 0, count: 0 };

/**
 * The rows to draw, a few more at each frame of a scroll. Main is asked for a wider span, so a row has its values
 * by the time that it is drawn. A hidden tab has no height, and asks for none.
 */
export function useRowWindow(grid: RefObject<HTMLElement | null>): Span {
  const [drawn, setDrawn] = useState(NO_ROWS);
  useEffect(() => {
    const element = grid.current;
    if (!element) return;
    let asked = NO_ROWS;
    const measure = (): void => {
      const [wanted, toDraw] = [spanOf(element, 16, 8), spanOf(element, 6, 1)];
      element.toggleAttribute('data-scrolled-sideways', element.scrollLeft > 0);
      if (!isSame(wanted, asked)) tableChannel.post(BFM_TABLE_WINDOW, (asked = wanted));
      setDrawn((old) => (isSame(old, toDraw) ? old : toDraw));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
      tableChannel.post(BFM_TABLE_WINDOW, NO_ROWS);
    };
  }, [grid]);
  return drawn;
}
