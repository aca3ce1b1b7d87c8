import { Popover } from 'radix-ui';
import type { CSSProperties, ReactElement } from 'react';
import { startColorDrag } from '../../connection/dragData';
import { GadgetPopover } from '../GadgetPopover';
import { type GadgetProps, useValue } from '../ValueSource';
import { colorOf, hexWithAlpha } from './colorOf';
import { ColorPicker } from './ColorPicker';

/** A patch of the colour, which opens the picker. */
export function ColorButton(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  const { label } = gadget.parameter;
  return (
    <Popover.Root>
      <Popover.Trigger
        className={`field color-swatch ${isMixed ? '' : 'color-chip'}`}
        aria-label={`Pick ${label}`}
        disabled={!isEnabled}
        data-mixed={isMixed}
        draggable={!isMixed}
        onDragStart={(event) => startColorDrag(event.dataTransfer, colorOf(value).rgb)}
        style={{ '--color': hexWithAlpha(colorOf(value)) } as CSSProperties}
      />
      <GadgetPopover label={label} className="gadget-popover color-popover">
        <ColorPicker {...gadget} />
      </GadgetPopover>
    </Popover.Root>
  );
}
