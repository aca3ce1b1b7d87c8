import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { ChoiceLabel } from './ChoiceLabel';
import { setValue } from './setValue';
import { type GadgetProps, useValue } from './ValueSource';

/** A few choices side by side. With mixed values none is marked. */
export function ChoiceTabs(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  return (
    <RadioGroup.Root
      className="choice-tabs"
      aria-label={gadget.parameter.label}
      disabled={!isEnabled}
      value={isMixed ? '' : String(Number(value))}
      onValueChange={(choice) => setValue(gadget, Number(choice))}
    >
      {gadget.parameter.cycle?.map((choice) => (
        <RadioGroup.Item
          key={choice.value}
          className="button chip"
          value={String(choice.value)}
          data-mixed={isMixed}
        >
          <ChoiceLabel choice={choice} />
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
