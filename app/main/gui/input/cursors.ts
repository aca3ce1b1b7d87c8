import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { CursorInfo, DropEffect } from '../../../shared/protocol/userAreaMessages';
import * as ids from './inputIds';

const CURSORS = new Map([
  [ids.MOUSE_HIDE, 'none'],
  [ids.MOUSE_BUSY, 'wait'],
  [ids.MOUSE_CROSS, 'crosshair'],
  [ids.MOUSE_QUESTION, 'help'],
  [ids.MOUSE_ZOOM_IN, 'zoom-in'],
  [ids.MOUSE_ZOOM_OUT, 'zoom-out'],
  [ids.MOUSE_FORBIDDEN, 'not-allowed'],
  [ids.MOUSE_COPY, 'copy'],
  [ids.MOUSE_MOVE, 'move'],
  [ids.MOUSE_POINT_HAND, 'pointer'],
  [ids.MOUSE_MOVE_HAND, 'grab'],
  [ids.MOUSE_IBEAM, 'text'],
  [ids.MOUSE_ARROW_H, 'ew-resize'],
  [ids.MOUSE_ARROW_V, 'ns-resize'],
]);

export function cursorInfoOf(result: BaseContainer): CursorInfo {
  const text = (id: number): string =>
    result.getBool(ids.RESULT_SUPPRESSBUBBLE) ? '' : result.getString(id);
  return {
    cursor: CURSORS.get(result.getInt32(ids.RESULT_CURSOR)) ?? '',
    title: text(ids.RESULT_BUBBLEHELP_TITLE),
    help: text(ids.RESULT_BUBBLEHELP),
  };
}

/** During a drag the system shows the cursor, and it has only these four. */
export function dropEffectOf(cursor = ids.MOUSE_COPY): DropEffect {
  if (cursor === ids.MOUSE_FORBIDDEN) return 'none';
  if (cursor === ids.MOUSE_MOVE) return 'move';
  return cursor === ids.MOUSE_COPY ? 'copy' : 'link';
}
