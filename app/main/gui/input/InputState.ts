import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { DragObject } from './DragObject';
import type { MouseDrag, Point } from './MouseDrag';

/** What a dialog or a user area knows of the window. Origins are in the window's coordinates. */
export interface InputState {
  origin: Point;
  dialogOrigin: Point;
  pixelRatio: number;
  /** Only while a press is being delivered. */
  beginDrag?: () => MouseDrag;
  dropCursor?: number;
  readonly checkedCoreMessages: WeakSet<BaseContainer>;
}

export const dragObjects = new WeakMap<BaseContainer, DragObject>();

const states = new WeakMap<object, InputState>();

/** Kept beside the object, where no field of a plugin's subclass can collide with it. */
export function inputStateOf(receiver: object): InputState {
  const origin = { x: 0, y: 0 };
  const state = states.get(receiver) ?? {
    origin,
    dialogOrigin: origin,
    pixelRatio: 1,
    checkedCoreMessages: new WeakSet(),
  };
  states.set(receiver, state);
  return state;
}
