import { Repeat } from 'lucide-react';
import type { ReactElement } from 'react';
import { ARROWS } from './arrows';
import { ChoiceLabel } from './ChoiceLabel';
import { setValue } from './setValue';
import { type GadgetProps, MIXED, useValue } from './ValueSource';

/** Each press gives the next choice; with Shift, the one before. */
export function CycleButton(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  const { label, cycle = [] } = gadget.parameter;
  const index = isMixed ? -1 : cycle.findIndex((choice) => choice.value === Number(value));
  const current = cycle[index];
  const turn = (by: number): void => {
    const next = cycle.at(current ? (index + by) % cycle.length : 0);
    if (next) setValue(gadget, next.value);
  };
  return (
    <button
      className="button cycle-button"
      aria-label={`${label}: ${current?.label ?? MIXED}`}
      data-mixed={isMixed}
      disabled={!isEnabled}
      onClick={({ shiftKey }) => turn(shiftKey ? -1 : 1)}
      onKeyDown={({ key }) => {
        const by = ARROWS[key]?.[0];
        if (by) turn(by);
      }}
    >
      <span className="ellipsis">{current ? <ChoiceLabel choice={current} /> : MIXED}</span>
      <Repeat size={11} aria-hidden />
    </button>
  );
}
