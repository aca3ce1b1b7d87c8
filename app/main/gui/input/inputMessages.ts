import { BaseContainer } from '../../../shared/data/BaseContainer';
import type { Place, PointerState } from '../../../shared/protocol/userAreaMessages';
import * as ids from './inputIds';

type Keys = PointerState['keys'];

const NAMED_KEYS = new Map<string, number>([
  ['Backspace', ids.KEY_BACKSPACE],
  ['Tab', ids.KEY_TAB],
  ['Enter', ids.KEY_ENTER],
  ['Escape', ids.KEY_ESC],
  ['Delete', ids.KEY_DELETE],
  ['ArrowUp', ids.KEY_UP],
  ['ArrowDown', ids.KEY_DOWN],
  ['ArrowLeft', ids.KEY_LEFT],
  ['ArrowRight', ids.KEY_RIGHT],
  ['PageUp', ids.KEY_PGUP],
  ['PageDown', ids.KEY_PGDOWN],
  ['Home', ids.KEY_HOME],
  ['End', ids.KEY_END],
  ['Insert', ids.KEY_INSERT],
  ...Array.from({ length: 24 }, (_, index) => [`F${index + 1}`, ids.KEY_F1 + index] as const),
]);

export function qualifierOf({ shift, ctrl, alt }: Keys): number {
  return (shift ? ids.QSHIFT : 0) | (ctrl ? ids.QCTRL : 0) | (alt ? ids.QALT : 0);
}

function inputMessage(device: number, channel: number, keys: Keys): BaseContainer {
  const msg = new BaseContainer(ids.BFM_INPUT);
  msg.setInt32(ids.BFM_INPUT_DEVICE, device);
  msg.setInt32(ids.BFM_INPUT_CHANNEL, channel);
  msg.setInt32(ids.BFM_INPUT_QUALIFIER, qualifierOf(keys));
  msg.setInt32(
    ids.BFM_INPUT_VALUE,
    channel === ids.BFM_INPUT_MOUSEMOVE && device === ids.BFM_INPUT_MOUSE ? 0 : 1,
  );
  return msg;
}

export function mouseMessage(
  channel: number,
  { dialogOrigin }: Place,
  pointer: PointerState,
): BaseContainer {
  const msg = inputMessage(ids.BFM_INPUT_MOUSE, channel, pointer.keys);
  msg.setInt32(ids.BFM_INPUT_X, Math.round(pointer.x - dialogOrigin.x));
  msg.setInt32(ids.BFM_INPUT_Y, Math.round(pointer.y - dialogOrigin.y));
  msg.setFloat(ids.BFM_INPUT_VALUE_REAL, pointer.pressure);
  msg.setFloat(ids.BFM_INPUT_TILT, pointer.tilt);
  msg.setFloat(ids.BFM_INPUT_ORIENTATION, pointer.orientation);
  return msg;
}

/** Null for a key that has no channel, such as Shift alone. */
export function keyMessage(key: string, keys: Keys): BaseContainer | null {
  const isCharacter = /^.$/su.test(key);
  const channel = isCharacter ? key.toUpperCase().codePointAt(0) : NAMED_KEYS.get(key);
  if (channel === undefined) return null;
  const msg = inputMessage(ids.BFM_INPUT_KEYBOARD, channel, keys);
  msg.setString(ids.BFM_INPUT_ASC, isCharacter ? key : '');
  return msg;
}

/** A BFM_GETCURSORINFO or a BFM_DRAGRECEIVE. */
export function screenMessage(id: number, { x, y, keys }: PointerState): BaseContainer {
  const msg = new BaseContainer(id);
  msg.setInt32(ids.BFM_DRAG_SCREENX, Math.round(x));
  msg.setInt32(ids.BFM_DRAG_SCREENY, Math.round(y));
  msg.setInt32(ids.BFM_INPUT_QUALIFIER, qualifierOf(keys));
  return msg;
}
