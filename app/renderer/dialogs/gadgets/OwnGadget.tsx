import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import type { GadgetLook } from '../../../shared/protocol/dialogViews';
import { PopupField } from '../../gadgets/ButtonField';
import { ColorPicker } from '../../gadgets/color/ColorPicker';
import { NumberField } from '../../gadgets/NumberField';
import { TextField } from '../../gadgets/TextField';
import { type GadgetProps, useValue } from '../../gadgets/ValueSource';
import { ListView } from './ListView';
import { MultiLineField } from './MultiLineField';
import { RadioButton, RadioButtons } from './RadioButtons';
import { StatusLine } from './StatusLine';
import './dialogGadgets.css';

const ARROWS = { left: ChevronLeft, right: ChevronRight, up: ChevronUp, down: ChevronDown };

/** The gadgets that only dialogs have. */
export function OwnGadget({
  look,
  ...gadget
}: GadgetProps & { readonly look: GadgetLook }): ReactElement {
  const { parameter, source } = gadget;
  const { value, isEnabled } = useValue(gadget);
  switch (look.kind) {
    case 'multiLine':
      return <MultiLineField key={look.style} {...gadget} style={look.style} />;
    case 'paragraph':
      return <p className="dialog-paragraph">{typeof value === 'string' && value}</p>;
    case 'plainNumber':
      return <NumberField {...gadget} />;
    case 'password':
      return <TextField {...gadget} type="password" />;
    case 'popup':
      return <PopupField {...gadget} />;
    case 'list':
      return <ListView {...gadget} />;
    case 'radioButton':
      return <RadioButton {...gadget} />;
    case 'radioGroup':
      return <RadioButtons {...gadget} columns={look.columns} />;
    case 'progress':
      return <StatusLine status={look.status} label={parameter.label} isBar />;
    case 'colorChooser':
      return (
        <div
          className="gadget-popover color-popover"
          role="group"
          aria-label={parameter.label}
          inert={!isEnabled}
        >
          <ColorPicker {...gadget} />
        </div>
      );
    case 'arrow': {
      const Arrow = ARROWS[look.direction];
      return (
        <button
          className="button"
          aria-label={parameter.label}
          title={parameter.label}
          disabled={!isEnabled}
          onClick={() => source.command(parameter.key, 'press')}
        >
          <Arrow size={13} aria-hidden />
        </button>
      );
    }
  }
}
