import type { BaseContainer } from '../../../shared/data/BaseContainer';
import { PlinthError } from '../../../shared/PlinthError';
import type { DragObject } from './DragObject';
import { BFM_DRAG_SCREENX, BFM_DRAG_SCREENY } from './inputIds';
import { dragObjects, inputStateOf } from './InputState';
import type { MouseDrag, Point } from './MouseDrag';

/**
 * What dialogs and user areas have in common. Local coordinates start at the receiver's top left corner,
 * global ones at its dialog's, and screen ones at the editor window's.
 */
export abstract class InputReceiver {
  /** BFM_CORE_MESSAGE and BFM_SYNC_MESSAGE. */
  coreMessage(_id: number, _msg: BaseContainer): unknown {
    return true;
  }

  /** True the first time that it is asked about a core message. */
  checkCoreMessage(msg: BaseContainer): boolean {
    const { checkedCoreMessages } = inputStateOf(this);
    const isNew = !checkedCoreMessages.has(msg);
    checkedCoreMessages.add(msg);
    return isNew;
  }

  /** Follows the press that is being handled. All that is changed in the document until the loop ends is one undo step. */
  mouseDrag(): MouseDrag {
    const { beginDrag } = inputStateOf(this);
    if (beginDrag) return beginDrag();
    throw new PlinthError(
      'illegal-state',
      'mouseDrag must be called for a mouse press, before any await',
    );
  }

  /** Device pixels for each pixel of these coordinates. */
  getPixelRatio(): number {
    return inputStateOf(this).pixelRatio;
  }

  local2Screen(x: number, y: number): Point {
    const { origin } = inputStateOf(this);
    return { x: x + origin.x, y: y + origin.y };
  }

  screen2Local(x: number, y: number): Point {
    const { origin } = inputStateOf(this);
    return { x: x - origin.x, y: y - origin.y };
  }

  local2Global(x: number, y: number): Point {
    const { dialogOrigin } = inputStateOf(this);
    return this.local2Screen(x - dialogOrigin.x, y - dialogOrigin.y);
  }

  global2Local(x: number, y: number): Point {
    const { dialogOrigin } = inputStateOf(this);
    return this.screen2Local(x + dialogOrigin.x, y + dialogOrigin.y);
  }

  /** The local place of a BFM_DRAGRECEIVE or a BFM_GETCURSORINFO. */
  getDragPosition(msg: BaseContainer): Point {
    return this.screen2Local(msg.getFloat(BFM_DRAG_SCREENX), msg.getFloat(BFM_DRAG_SCREENY));
  }

  /** Null for any message but BFM_DRAGRECEIVE. */
  getDragObject(msg: BaseContainer): DragObject | null {
    return dragObjects.get(msg) ?? null;
  }

  /** Takes the drag, or with MOUSE_FORBIDDEN refuses it. Returns true, for `message` to return. */
  setDragDestination(cursor: number): boolean {
    inputStateOf(this).dropCursor = cursor;
    return true;
  }
}
