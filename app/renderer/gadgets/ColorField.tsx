import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { colorToHex } from '../../shared/data/color';
import { Vector } from '../../shared/data/Vector';
import { ColorPicker } from './ColorPicker';
import { TextField } from './TextField';
import { type GadgetProps, useValue } from './ValueSource';
import { VectorField } from './VectorField';

export function ColorField(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  const { label, key } = gadget.parameter;
  const color = Vector.fromArray(Array.isArray(value) ? (value as number[]) : []);
  const hex = colorToHex(color);
  return (
    <>
      <Popover.Root>
        <Popover.Trigger
          className="field color-swatch"
          aria-label={`Pick ${label}`}
          disabled={!isEnabled}
          data-mixed={isMixed}
          style={isMixed ? undefined : { backgroundColor: hex }}
        />
        <Popover.Portal>
          <Popover.Content
            className="popover color-popover"
            aria-label={label}
            align="start"
            sideOffset={4}
            collisionPadding={8}
          >
            <ColorPicker color={color} beginEdit={() => gadget.source.beginEdit(key)} />
            <div className="gadget-cell" title="Linear RGB">
              <VectorField {...gadget} />
            </div>
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <TextField {...gadget} text={hex} />
    </>
  );
}
