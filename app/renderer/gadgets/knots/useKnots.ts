import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import type { Plain } from '../../../shared/data/Plain';
import { commitDrafts } from '../../connection/drafts';
import { ARROWS, arrowStep } from '../arrows';
import { trackDrag } from '../trackDrag';
import { type Edit, type GadgetProps, useValue } from '../ValueSource';
import { followKnot } from './followKnot';

const DRAG_THRESHOLD_PX = 3;
const FEWEST_KNOTS = 1;

export interface KnotKind<Knot> {
  readonly customGuiId: number;
  readonly read: (value: Plain) => readonly Knot[];
  readonly write: (knots: readonly Knot[]) => Plain;
  readonly placeOf: (knot: Knot) => number;
  /** A knot at this place that changes the shape as little as it can. */
  readonly knotAt: (knots: readonly Knot[], place: number) => Knot;
  readonly presets: readonly (readonly [label: string, knots: readonly Knot[]])[];
  readonly mirror: (knots: readonly Knot[]) => readonly Knot[];
}

export interface Knots<Knot> {
  /** During a gesture they keep their order, even where one has passed another. */
  readonly list: readonly Knot[];
  /** -1 for none. */
  readonly selected: number;
  readonly canRemove: boolean;
  readonly select: (index: number) => void;
  readonly replace: (knots: readonly Knot[]) => void;
  /** Halfway from the selected knot to its neighbour. */
  readonly add: () => void;
  readonly remove: () => void;
  /** Drags the knot at an index, or a new one. */
  readonly drag: (
    press: PointerEvent,
    knot: number | Knot,
    move: (knot: Knot, pointer: globalThis.PointerEvent) => Knot,
  ) => void;
  /** Props for a handle. A held arrow key is one edit. */
  readonly keys: (
    index: number,
    nudge: (knot: Knot, dx: number, dy: number) => Knot,
  ) => {
    onFocus(): void;
    onKeyDown(event: KeyboardEvent): void;
    onKeyUp(event: KeyboardEvent): void;
  };
}

/** Selecting, moving, adding and removing, for the gradient and spline editors. */
export function useKnots<Knot extends object>(
  gadget: GadgetProps,
  kind: KnotKind<Knot>,
): Knots<Knot> {
  const {
    parameter: { key },
    source,
  } = gadget;
  const { value, isEnabled } = useValue(gadget);
  const [selected, setSelected] = useState(-1);
  /** Leads the value, which has a round trip to make. */
  const [held, setHeld] = useState<readonly Knot[] | null>(null);
  const [seen, setSeen] = useState(value);
  if (seen !== value) {
    setSeen(value);
    if (!held) setSelected(followKnot(seen, value, selected));
  }
  const list = held ?? kind.read(value ?? []);
  const latest = useRef(list);
  useEffect(() => {
    latest.current = list;
  });
  const gesture = useRef<{ edit: Edit; knots: readonly Knot[]; index: number } | null>(null);
  useEffect(
    () => () => {
      void gesture.current?.edit.commit();
      gesture.current = null;
      setHeld(null);
    },
    [source, key],
  );

  // Never in mid-gesture: the node's answer is an edit of its own, which would end it.
  const announce = (index: number): void => {
    setSelected(index);
    if (index >= 0)
      source.notify(key, { customGuiId: kind.customGuiId, subId: 0, numbers: [index] });
  };
  const select = (index: number): void => {
    if (index === selected || gesture.current) return;
    commitDrafts();
    announce(index);
  };
  const preview = (knots: readonly Knot[], index: number): void => {
    commitDrafts();
    const edit = gesture.current?.edit ?? source.beginEdit(key);
    gesture.current = { edit, knots, index };
    setHeld(knots);
    setSelected(index);
    edit.preview({ kind: 'value', value: kind.write(knots) });
  };
  const finish = (outcome: 'commit' | 'cancel', before = selected): void => {
    if (!gesture.current) return;
    const { edit, knots, index } = gesture.current;
    gesture.current = null;
    const sorted =
      outcome === 'cancel' ? list : knots.toSorted((a, b) => kind.placeOf(a) - kind.placeOf(b));
    const now = outcome === 'cancel' ? before : sorted.findIndex((knot) => knot === knots[index]);
    setHeld(sorted);
    void edit[outcome]().then(() => setHeld((current) => (current === sorted ? null : current)));
    if (now === before) setSelected(now);
    else announce(now);
  };
  const set = (knots: readonly Knot[], index: number): void => {
    preview(knots, index);
    finish('commit', -1);
  };

  const canRemove = isEnabled && selected >= 0 && list.length > FEWEST_KNOTS;
  const remove = (): void => {
    if (canRemove) set(list.toSpliced(selected, 1), Math.max(selected - 1, 0));
  };
  const add = (): void => {
    const from = Math.max(Math.min(selected, list.length - 2), 0);
    const [a = 0, b = a < 0.5 ? 1 : 0] = list.slice(from, from + 2).map(kind.placeOf);
    set([...list, kind.knotAt(list, (a + b) / 2)], list.length);
  };

  return {
    list,
    selected,
    canRemove,
    select,
    add,
    remove,
    replace: (knots) => set([...knots], -1),
    drag: (press, target, move) => {
      if (press.button !== 0 || !isEnabled) return;
      press.stopPropagation();
      const isNew = typeof target !== 'number';
      let [knots, index] = isNew ? [[...list, target], list.length] : [list, target];
      if (isNew) preview(knots, index);
      else select(index);
      let hasMoved = false;
      trackDrag(press, {
        move: (pointer) => {
          hasMoved ||=
            Math.hypot(pointer.clientX - press.clientX, pointer.clientY - press.clientY) >=
            DRAG_THRESHOLD_PX;
          if (!hasMoved) return;
          // The press may have committed typed text, whose result the drag must not overwrite.
          if (!isNew && !gesture.current) {
            index = followKnot(kind.write(knots), kind.write(latest.current), index);
            knots = latest.current;
          }
          const knot = knots[index];
          if (knot) preview(knots.with(index, move(knot, pointer)), index);
        },
        end: () => finish('commit', isNew ? -1 : index),
        cancel: () => finish('cancel', isNew ? selected : index),
      });
    },
    keys: (index, nudge) => ({
      onFocus: () => select(index),
      onKeyUp: (event) => {
        if (event.key in ARROWS) finish('commit');
      },
      onKeyDown: (event) => {
        const [arrow, knot, step] = [ARROWS[event.key], list[index], arrowStep(event)];
        if (!knot || !isEnabled) return;
        if (event.key === 'Tab') finish('commit');
        if (arrow) preview(list.with(index, nudge(knot, arrow[0] * step, arrow[1] * step)), index);
        else if (event.key === 'Delete' || event.key === 'Backspace') remove();
        else if (event.key === 'Insert' || event.key === '+') add();
        else return;
        event.preventDefault();
      },
    }),
  };
}

/** Dragged and nudged places are kept to a thousandth, so that they read and save tidily. */
export const tidy = (place: number): number => Math.round(place * 1000) / 1000;
