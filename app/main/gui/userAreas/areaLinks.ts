import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { Rect } from '../../../shared/protocol/displayList';

/** What a user area can ask of the dialog that shows it. */
export interface AreaLink {
  readonly id: number;
  readonly state: { readonly width: number; readonly height: number; readonly hasFocus: boolean };
  readonly isEnabled: boolean;
  redraw(part?: Rect): void;
  layoutChanged(): void;
  setTimer(milliseconds: number): void;
  fade(milliseconds: number): void;
  sendToParent(msg: BaseContainer): unknown;
}

export const areaLinks = new WeakMap<object, AreaLink>();

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** The window knows a user area by this. */
export function areaNumber(area: object): number {
  const number = numbers.get(area) ?? ++lastNumber;
  numbers.set(area, number);
  return number;
}
