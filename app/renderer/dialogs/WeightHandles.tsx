import { type KeyboardEvent, type PointerEvent, type ReactElement, useContext } from 'react';
import { clamp } from '../../shared/clamp';
import { trackDrag } from '../gadgets/trackDrag';
import { DialogNumber } from './dialogContext';
import { tellDialog } from './dialogStore';

const LEAST_SIZE = 24;
const KEY_STEPS = new Map([
  ['ArrowLeft', -10],
  ['ArrowUp', -10],
  ['ArrowRight', 10],
  ['ArrowDown', 10],
]);

interface WeightHandlesProps {
  readonly groupKey: string;
  readonly axis: 'columns' | 'rows';
  readonly count: number;
  readonly weights: readonly number[];
}

/** The dividers between a grid's columns or rows. Weights are percentages of the whole. */
export function WeightHandles({
  groupKey: key,
  axis,
  count,
  weights,
}: WeightHandlesProps): ReactElement {
  const dialog = useContext(DialogNumber);
  const isColumns = axis === 'columns';
  const tell = (changed: readonly number[]): void =>
    tellDialog(dialog, { kind: 'weights', key, axis, weights: [...changed] });

  /** Measures the grid, and gives the way to move the divider from where it is now. */
  const mover = ({ parentElement: grid }: Element, index: number): ((by: number) => void) => {
    const style = grid && getComputedStyle(grid);
    const tracks = (isColumns ? style?.gridTemplateColumns : style?.gridTemplateRows) ?? '';
    const sizes = tracks.split(' ').map((size) => Math.max(parseFloat(size) || 0, 1));
    const whole = sizes.reduce((sum, size) => sum + size);
    const [first = 1, second = 1] = sizes.slice(index);
    return (by) => {
      const shift = clamp(by, Math.min(LEAST_SIZE - first, 0), Math.max(second - LEAST_SIZE, 0));
      const moved = sizes.with(index, first + shift).with(index + 1, second - shift);
      tell(moved.map((size) => (size / whole) * 100));
    };
  };
  const drag = (press: PointerEvent, index: number): void => {
    if (press.button !== 0) return;
    const move = mover(press.currentTarget, index);
    trackDrag(press, {
      move: ({ clientX, clientY }) =>
        move(isColumns ? clientX - press.clientX : clientY - press.clientY),
      end: () => undefined,
      cancel: () => tell(weights),
    });
  };
  const step = (event: KeyboardEvent, index: number): void => {
    const by = KEY_STEPS.get(event.key);
    if (!by) return;
    event.preventDefault();
    mover(event.currentTarget, index)(by);
  };
  return (
    <>
      {Array.from({ length: count - 1 }, (_, index) => (
        <div
          key={index}
          className="dialog-divider"
          role="separator"
          tabIndex={0}
          aria-label={`Size of ${isColumns ? 'column' : 'row'} ${index + 1}`}
          aria-orientation={isColumns ? 'vertical' : 'horizontal'}
          aria-valuenow={Math.round(weights[index] ?? 100 / count)}
          style={{ [isColumns ? 'gridColumn' : 'gridRow']: `${index + 1} / ${index + 2}` }}
          onPointerDown={(press) => drag(press, index)}
          onKeyDown={(event) => step(event, index)}
        />
      ))}
    </>
  );
}
