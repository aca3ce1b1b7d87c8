import { Check, Minus } from 'lucide-react';
import { Checkbox } from 'radix-ui';
import type { ReactElement } from 'react';
import { setValue } from './setValue';
import { type GadgetProps, useValue } from './ValueSource';

export function CheckboxField(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  const Mark = isMixed ? Minus : Check;
  return (
    <Checkbox.Root
      className="checkbox"
      aria-label={gadget.parameter.label}
      disabled={!isEnabled}
      checked={isMixed ? 'indeterminate' : value === true}
      onCheckedChange={(checked) => setValue(gadget, checked === true)}
    >
      <Checkbox.Indicator asChild>
        <Mark size={12} strokeWidth={3} aria-hidden />
      </Checkbox.Indicator>
    </Checkbox.Root>
  );
}
