import { PlinthError } from '../../../shared/PlinthError';
import type { Rect } from '../../../shared/protocol/displayList';
import type { Point } from '../input/MouseDrag';

export function requireNumbers(...numbers: number[]): void {
  const wrong = numbers.findIndex((number) => !Number.isFinite(number));
  if (wrong >= 0)
    throw new PlinthError(
      'invalid-argument',
      `A user area takes finite numbers, not ${numbers[wrong]}`,
    );
}

export function checkedRect({ x, y, width, height }: Rect): Rect {
  requireNumbers(x, y, width, height);
  return { x, y, width, height };
}

/** Both corner pixels are part of it. */
export function rectBetween(x1: number, y1: number, x2: number, y2: number): Rect {
  return checkedRect({
    x: Math.min(x1, x2),
    y: Math.min(y1, y2),
    width: Math.abs(x2 - x1) + 1,
    height: Math.abs(y2 - y1) + 1,
  });
}

/** SVG path data: a move to the first point, and the command with all the others. */
export function pathThrough(
  command: 'L' | 'C',
  points: readonly Point[],
  isClosed: boolean,
): string {
  if (command === 'C' && points.length % 3 !== 1)
    throw new PlinthError(
      'invalid-argument',
      `A bézier is a start and three points for each segment, not ${points.length} points`,
    );
  const [first, ...rest] = points.map(({ x, y }) => {
    requireNumbers(x, y);
    return `${x} ${y}`;
  });
  return rest.length === 0 ? '' : `M${first}${command}${rest.join(' ')}${isClosed ? 'Z' : ''}`;
}

export function ellipsePath(x: number, y: number, radiusX: number, radiusY: number): string {
  requireNumbers(x, y, radiusX, radiusY);
  const halfTo = (end: number): string => `A${radiusX} ${radiusY} 0 0 0 ${end} ${y}`;
  return `M${x - radiusX} ${y}${halfTo(x + radiusX)}${halfTo(x - radiusX)}Z`;
}
