import { Check, ChevronDown } from 'lucide-react';
import { Select } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { ChoiceLabel } from './ChoiceLabel';
import { setValue } from './setValue';
import { type GadgetProps, MIXED, useValue } from './ValueSource';

export function Dropdown(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  return (
    <Select.Root
      disabled={!isEnabled}
      value={isMixed ? '' : String(Number(value))}
      onValueChange={(choice) => setValue(gadget, Number(choice))}
    >
      <Select.Trigger
        className="field dropdown"
        aria-label={gadget.parameter.label}
        data-mixed={isMixed}
      >
        <span className="ellipsis">
          <Select.Value placeholder={MIXED} />
        </span>
        <ChevronDown size={12} aria-hidden />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content className="popover menu dropdown-menu" position="popper" sideOffset={2}>
          <Select.Viewport>
            {gadget.parameter.cycle?.map((choice) => (
              <Fragment key={choice.value}>
                {choice.followsSeparator && <Select.Separator className="menu-separator" />}
                <Select.Item
                  textValue={choice.label}
                  className="menu-item"
                  value={String(choice.value)}
                >
                  <span className="menu-icon">
                    <Select.ItemIndicator asChild>
                      <Check size={13} aria-hidden />
                    </Select.ItemIndicator>
                  </span>
                  <Select.ItemText>
                    <ChoiceLabel choice={choice} />
                  </Select.ItemText>
                </Select.Item>
              </Fragment>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}
