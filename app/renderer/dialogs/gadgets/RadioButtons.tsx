import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { setValue } from '../../gadgets/setValue';
import { type GadgetProps, useValue } from '../../gadgets/ValueSource';

export function RadioButtons({
  columns,
  ...gadget
}: GadgetProps & { readonly columns: number }): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  return (
    <RadioGroup.Root
      className="dialog-radios"
      style={{ gridTemplateColumns: `repeat(${columns}, auto)` }}
      aria-label={gadget.parameter.label}
      disabled={!isEnabled}
      value={isMixed ? '' : String(Number(value))}
      onValueChange={(choice) => setValue(gadget, Number(choice))}
    >
      {gadget.parameter.cycle?.map(({ value: choice, label }) => (
        <label key={choice}>
          <RadioGroup.Item className="dialog-radio" value={String(choice)} aria-label={label} />
          {label}
        </label>
      ))}
    </RadioGroup.Root>
  );
}

export function RadioButton(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  return (
    <button
      className="dialog-radio"
      role="radio"
      aria-label={gadget.parameter.label}
      aria-checked={value === true && !isMixed}
      disabled={!isEnabled}
      onClick={() => setValue(gadget, true)}
    />
  );
}
