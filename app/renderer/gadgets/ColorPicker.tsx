import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  useState,
} from 'react';
import { colorToHex } from '../../shared/data/color';
import type { Vector } from '../../shared/data/Vector';
import { colorToHsv, type Hsv, hsvToColor } from './hsv';
import { trackDrag } from './trackDrag';
import type { Edit } from './ValueSource';
import './ColorPicker.css';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface ColorPickerProps {
  readonly color: Vector;
  readonly beginEdit: () => Edit;
}

const clamp = (fraction: number): number => Math.min(Math.max(fraction, 0), 1);

export function ColorPicker({ color, beginEdit }: ColorPickerProps): ReactElement {
  // A grey has no hue and black no saturation, so the last pick is kept for as long as it gives this colour.
  const [picked, setPicked] = useState<Hsv | null>(null);
  const [isDragging, setDragging] = useState(false);
  const hsv =
    picked && (isDragging || colorToHex(hsvToColor(picked)) === colorToHex(color))
      ? picked
      : colorToHsv(color);

  const preview = (edit: Edit, next: Hsv): void => {
    setPicked(next);
    edit.preview({ kind: 'value', value: hsvToColor(next).toArray() });
  };

  const area = (
    x: number,
    y: number,
    at: (x: number, y: number) => Hsv,
  ): { onPointerDown(press: PointerEvent): void; onKeyDown(event: KeyboardEvent): void } => ({
    onPointerDown: (press) => {
      if (press.button !== 0) return;
      const box = press.currentTarget.getBoundingClientRect();
      const edit = beginEdit();
      const move = ({ clientX, clientY }: { clientX: number; clientY: number }): void =>
        preview(
          edit,
          at(clamp((clientX - box.left) / box.width), clamp((box.bottom - clientY) / box.height)),
        );
      const finish = (done: Promise<void>): void => void done.then(() => setDragging(false));
      setDragging(true);
      move(press);
      trackDrag(press, {
        move,
        end: () => finish(edit.commit()),
        cancel: () => finish(edit.cancel()),
      });
    },
    onKeyDown: (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const step = event.shiftKey ? 0.1 : 0.01;
      const edit = beginEdit();
      preview(edit, at(clamp(x + arrow[0] * step), clamp(y + arrow[1] * step)));
      void edit.commit();
    },
  });

  const percent = (fraction: number): number => Math.round(fraction * 100);
  return (
    <div
      className="color-picker"
      style={{ '--hue': colorToHex(hsvToColor({ h: hsv.h, s: 1, v: 1 })) } as CSSProperties}
    >
      <div
        className="color-square"
        role="slider"
        tabIndex={0}
        aria-label="Saturation and value"
        aria-valuenow={percent(hsv.s)}
        aria-valuetext={`Saturation ${percent(hsv.s)}%, value ${percent(hsv.v)}%`}
        {...area(hsv.s, hsv.v, (s, v) => ({ ...hsv, s, v }))}
      >
        <span
          className="color-thumb"
          style={{ left: `${hsv.s * 100}%`, top: `${(1 - hsv.v) * 100}%` }}
        />
      </div>
      <div
        className="color-hue"
        role="slider"
        tabIndex={0}
        aria-label="Hue"
        aria-valuemax={360}
        aria-valuenow={Math.round(hsv.h * 360)}
        {...area(hsv.h, 0, (h) => ({ ...hsv, h }))}
      >
        <span className="color-thumb" style={{ left: `${hsv.h * 100}%`, top: '50%' }} />
      </div>
    </div>
  );
}
