export const ROW_HEIGHT = 22;

export interface RowSpan {
  readonly start: number;
  readonly count: number;
}

export const NO_ROWS: RowSpan = { start: 0, count: 0 };

type Scroller = Pick<HTMLElement, 'scrollTop' | 'clientHeight'>;

/** It moves a row at a time, so that each frame of a scroll has little to draw. */
export function rowsToDraw(scroller: Scroller): RowSpan {
  return spanOf(scroller, 6, 1);
}

/** Wider than what is drawn, so that a row has come from main by the time that it is needed. */
export function rowsToFetch(scroller: Scroller): RowSpan {
  return spanOf(scroller, 24, 8);
}

export function isSameSpan(a: RowSpan, b: RowSpan): boolean {
  return a.start === b.start && a.count === b.count;
}

/** A hidden tab has no height, and so no rows. */
function spanOf({ scrollTop, clientHeight }: Scroller, margin: number, step: number): RowSpan {
  if (clientHeight === 0) return NO_ROWS;
  return {
    start: Math.max(Math.floor((scrollTop / ROW_HEIGHT - margin) / step), 0) * step,
    count: Math.ceil(clientHeight / ROW_HEIGHT) + 2 * margin + step,
  };
}
