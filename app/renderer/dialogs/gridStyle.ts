import type { CSSProperties } from 'react';
import type { DialogGroupView } from '../../shared/protocol/dialogViews';

type Axis = 'columns' | 'rows';

export function gridStyle(view: DialogGroupView): CSSProperties {
  const { flow, count, space } = view;
  const isOneColumn = flow === 'row' && count === 1;
  return {
    gridAutoFlow: flow,
    gridTemplateColumns: isOneColumn ? '1fr' : tracks(view, 'columns').join(' '),
    gridTemplateRows: tracks(view, 'rows').join(' '),
    columnGap: space[0],
    rowGap: space[1],
  };
}

export function trackCount(view: DialogGroupView, axis: Axis): number {
  return tracks(view, axis).length;
}

/** Without weights, a column or row takes spare room if any of its members scales. */
function tracks({ flow, count, children, weights }: DialogGroupView, axis: Axis): string[] {
  const isCounted = (flow === 'row') === (axis === 'columns');
  const sizes: string[] = [];
  children.forEach((child, index) => {
    const track = isCounted ? index % count : Math.floor(index / count);
    const { scales } = axis === 'columns' ? child.horizontal : child.vertical;
    if (sizes[track] !== '1fr') sizes[track] = scales ? '1fr' : 'auto';
  });
  const own = weights?.[axis];
  if (own?.length !== sizes.length) return sizes;
  // Fractions that add up to less than one would leave room unused.
  const least = Math.min(...own);
  return own.map((weight) => `${weight / least}fr`);
}
