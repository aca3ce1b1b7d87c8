import { type ComponentProps, type DragEvent, useState } from 'react';
import type { ParameterView } from '../../../shared/protocol/views';
import { setHint } from '../../connection/appStore';
import { dragKindOf, startParameterDrag } from '../../connection/dragData';
import { channelAt } from './channelAt';
import { drive } from './originCommands';

const ONE_NUMBER = ['real', 'integer', 'bool', 'time'];
const MADE_OF_NUMBERS = ['vector', 'color', 'colora', 'matrix'];

/** A drag's data cannot be read before the drop, and a row must know by then whether it fits. */
let dragged: { readonly subject: number; readonly parameter: ParameterView } | null = null;

export function startLabelDrag(event: DragEvent, subject: number, parameter: ParameterView): void {
  startParameterDrag(event.dataTransfer, parameter.key);
  dragged = { subject, parameter };
}

export function endLabelDrag(): void {
  dragged = null;
  setHint(null);
}

/** Props for a row that binds its parameter, or the component under the pointer, to a label dropped on it. */
export function useDriverDrop(
  subject: number,
  parameter: ParameterView,
  canAnimate: boolean,
): Pick<ComponentProps<'div'>, 'onDragOver' | 'onDragLeave' | 'onDrop'> & { 'data-drop': boolean } {
  const [isOver, setOver] = useState(false);
  const targetOf = (event: DragEvent): ParameterView | undefined => {
    const from = dragged;
    if (!from || !canAnimate || dragKindOf(event.dataTransfer) !== 'parameter') return undefined;
    if (from.subject === subject && from.parameter.key === parameter.key) return undefined;
    return [channelAt(parameter, event.target), parameter].find(
      (each) => each && canFollow(each, from.parameter),
    );
  };
  const leave = (): void => {
    setOver(false);
    if (dragged) setHint(null);
  };
  return {
    'data-drop': isOver,
    onDragOver: (event) => {
      const target = targetOf(event);
      setOver(target !== undefined);
      if (!target || !dragged) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'link';
      setHint(`Drop to make ${target.label} follow ${dragged.parameter.label}`);
    },
    onDragLeave: leave,
    onDrop: (event) => {
      const target = targetOf(event);
      leave();
      if (!target || !dragged) return;
      event.preventDefault();
      drive(subject, [target.key], { subject: dragged.subject, key: dragged.parameter.key });
    },
  };
}

function canFollow(target: ParameterView, source: ParameterView): boolean {
  const [wanted, given] = [countNumbers(target), countNumbers(source)];
  return target.type === source.type || (wanted > 0 && (given === 1 || given === wanted));
}

function countNumbers({ type, channels }: ParameterView): number {
  if (!MADE_OF_NUMBERS.includes(type)) return Number(ONE_NUMBER.includes(type));
  return channels.reduce((sum, channel) => sum + countNumbers(channel), 0);
}
