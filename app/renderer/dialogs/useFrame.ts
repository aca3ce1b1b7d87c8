import { type CSSProperties, type PointerEvent, useState } from 'react';
import { BFM_DIALOG_FRAME } from '../../shared/protocol/dialogMessages';
import type { DialogFrame } from '../../shared/protocol/dialogViews';
import { uiScale } from '../connection/workspace';
import { trackDrag } from '../gadgets/trackDrag';
import { dialogsChannel, type ShownDialog } from './dialogStore';

const LEAST_SIZE = 80;

type Press = (press: PointerEvent) => void;

/** Where a dialog is, and the drags that change it. Main is told, for the next time the window loads. */
export function useFrame({ number, view }: ShownDialog): {
  style: CSSProperties;
  raise: () => void;
  move: Press;
  resize: Press;
} {
  const [frame, setFrame] = useState(view.frame);
  const tell = (told: DialogFrame): void =>
    dialogsChannel.post(BFM_DIALOG_FRAME, { dialog: number, frame: told });
  const drag =
    (change: (box: DOMRect, dx: number, dy: number) => DialogFrame): Press =>
    (press) => {
      const shown = press.currentTarget.closest('.dialog')?.getBoundingClientRect();
      if (press.button !== 0 || !shown) return;
      const scale = uiScale();
      const box = new DOMRect(
        shown.x / scale,
        shown.y / scale,
        shown.width / scale,
        shown.height / scale,
      );
      let latest = frame;
      trackDrag(press, {
        move: ({ clientX, clientY }) => {
          latest = {
            ...frame,
            x: box.x,
            y: box.y,
            ...change(box, (clientX - press.clientX) / scale, (clientY - press.clientY) / scale),
          };
          setFrame(latest);
        },
        end: () => tell(latest),
        cancel: () => setFrame(frame),
      });
    };
  // The title bar stays within reach, also in a window that has shrunk since.
  const within = (at: number, whole: string): string =>
    `clamp(0px, ${at}px, ${whole} - ${LEAST_SIZE}px)`;
  const { x, y, width, height } = frame;
  return {
    style: {
      left: x === undefined ? '50%' : within(x, '100%'),
      top: y === undefined ? '14%' : within(y, '100%'),
      translate: x === undefined ? '-50% 0' : 'none',
      width,
      height,
    },
    raise: () => tell(frame),
    move: drag((box, dx, dy) => ({ x: box.x + dx, y: box.y + dy })),
    resize: drag((box, dx, dy) => ({
      width: Math.max(box.width + dx, LEAST_SIZE),
      height: Math.max(box.height + dy, LEAST_SIZE),
    })),
  };
}
