import { type KeyboardEvent, type PointerEvent, useEffect, useRef } from 'react';
import { clamp } from '../../shared/clamp';
import { addTidily } from '../../shared/description/units';
import { commitDrafts } from '../connection/drafts';
import { reportError } from '../connection/notices';
import { trackDrag } from './trackDrag';
import type { Edit, GadgetProps } from './ValueSource';

const DRAG_THRESHOLD_PX = 3;
const PIXELS_PER_INTEGER = 6;
const ARROW_DIRECTIONS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

interface Modifiers {
  readonly shiftKey: boolean;
  readonly altKey: boolean;
}

export interface Stepping {
  readonly step: (direction: number, modifiers: Modifiers) => void;
  readonly reset: () => void;
  /** A held arrow key is one undo step, which `releaseKey` ends. */
  readonly pressKey: (event: KeyboardEvent) => void;
  readonly releaseKey: () => void;
  /** `perPixel` overrides the usual speed of one step a pixel, and `range` the limits. */
  readonly scrub: (
    press: PointerEvent,
    options: { perPixel?: number; range?: readonly [number, number]; onClick: () => void },
  ) => void;
  /** Sets the value that lies under the pointer, for as long as it is pressed. */
  readonly slide: (press: PointerEvent) => void;
}

/** The ways to change a number by an offset, which keeps the differences between several nodes. */
export function useStepping({ parameter, source }: GadgetProps, value: number | null): Stepping {
  const { key } = parameter;
  const isInteger = parameter.type === 'integer';
  const heldKey = useRef<{ edit: Edit; offset: number } | null>(null);

  const speed = ({ shiftKey, altKey }: Modifiers): number => (shiftKey ? 10 : altKey ? 0.1 : 1);
  const stepSize = (modifiers: Modifiers): number =>
    Math.max(parameter.step * speed(modifiers), isInteger ? 1 : 0);

  const releaseKey = (): void => {
    void heldKey.current?.edit.commit();
    heldKey.current = null;
  };
  useEffect(() => releaseKey, [source, key]);

  return {
    releaseKey,
    step: (direction, modifiers) => {
      commitDrafts();
      source
        .commit(key, { kind: 'offset', offset: direction * stepSize(modifiers) })
        .catch(reportError);
    },
    reset: () => {
      commitDrafts();
      source.commit(key, { kind: 'reset' }).catch(reportError);
    },
    pressKey: (event) => {
      const direction = ARROW_DIRECTIONS[event.key];
      if (direction === undefined || event.nativeEvent.isComposing) return;
      event.preventDefault();
      commitDrafts();
      const held = (heldKey.current ??= { edit: source.beginEdit(key), offset: 0 });
      held.offset += direction * stepSize(event);
      held.edit.preview({ kind: 'offset', offset: held.offset });
    },
    slide: (press) => {
      const box = press.currentTarget.getBoundingClientRect();
      const [low, high] = parameter.sliderRange;
      const edit = source.beginEdit(key);
      const move = (event: Modifiers & { clientX: number }): void => {
        const grain = Math.min(stepSize(event), parameter.step);
        const under = low + ((event.clientX - box.left) / box.width) * (high - low);
        const stepped = addTidily(parameter.unit, 0, Math.round(under / grain) * grain);
        edit.preview({ kind: 'value', value: clamp(stepped, low, high) });
      };
      move(press);
      trackDrag(press, { move, end: () => void edit.commit(), cancel: () => void edit.cancel() });
    },
    scrub: (
      press,
      {
        perPixel = isInteger ? parameter.step / PIXELS_PER_INTEGER : parameter.step,
        range = [parameter.min, parameter.max],
        onClick,
      },
    ) => {
      // A value that was typed beyond a slider's end does not jump back to it.
      const [min, max] = [
        Math.min(range[0], value ?? Infinity),
        Math.max(range[1], value ?? -Infinity),
      ];
      let edit: Edit | null = null;
      let lastX = press.clientX;
      let offset = 0;
      trackDrag(press, {
        isEager: true,
        move: (event) => {
          if (!edit && Math.abs(event.clientX - lastX) < DRAG_THRESHOLD_PX) return;
          edit ??= source.beginEdit(key);
          offset += (event.clientX - lastX) * perPixel * speed(event);
          lastX = event.clientX;
          // Dragging past a limit builds up nothing that would have to be dragged back.
          if (value !== null) offset = clamp(offset, min - value, max - value);
          const isAtLimit = value !== null && (offset === min - value || offset === max - value);
          const grain = Math.min(stepSize(event), parameter.step);
          edit.preview({
            kind: 'offset',
            offset: isAtLimit ? offset : Math.round(offset / grain) * grain,
          });
        },
        end: () => (edit ? void edit.commit() : onClick()),
        cancel: () => void edit?.cancel(),
      });
    },
  };
}
