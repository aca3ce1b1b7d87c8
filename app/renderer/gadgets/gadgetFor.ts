import type { ComponentType } from 'react';
import * as ids from '../../shared/description/descriptionIds';
import type { ParameterView } from '../../shared/protocol/views';
import { customGuisFor } from '../connection/customGuis';
import { ButtonField, PopupField } from './ButtonField';
import { CheckboxField } from './CheckboxField';
import { ChoiceTabs } from './ChoiceTabs';
import { ColorField } from './color/ColorField';
import { CycleButton } from './CycleButton';
import { DateTimeField } from './DateTimeField';
import { Dropdown } from './Dropdown';
import { FileField } from './FileField';
import { GradientField } from './knots/GradientField';
import { SplineField } from './knots/SplineField';
import { LinkField } from './links/LinkField';
import { ObjectListField } from './links/ObjectListField';
import { MatrixField } from './MatrixField';
import { NumberField } from './NumberField';
import { TextArea } from './TextArea';
import { TextField } from './TextField';
import { TimeField } from './TimeField';
import type { GadgetProps } from './ValueSource';
import { ValueText } from './ValueText';
import { VectorField } from './VectorField';
import './gadgets.css';

export interface GadgetKind {
  readonly Gadget: ComponentType<GadgetProps>;
  /** Whether the gadget has fields for the sub-channels; otherwise they unfold under it. */
  readonly showsChannels?: boolean;
  /** A value that cannot be edited cannot be reset either. */
  readonly isReadOnly?: boolean;
  /** The gadget bears its label itself, as a button does. */
  readonly showsLabel?: boolean;
  /** It is, or can become, more than one row high. */
  readonly isTall?: boolean;
}

const STATIC_TEXT: GadgetKind = { Gadget: ValueText, isReadOnly: true };

const GADGETS_BY_TYPE = new Map<string, GadgetKind>([
  ['bool', { Gadget: CheckboxField }],
  ['integer', { Gadget: NumberField }],
  ['real', { Gadget: NumberField }],
  ['vector', { Gadget: VectorField, showsChannels: true }],
  ['color', { Gadget: ColorField, showsChannels: true }],
  ['string', { Gadget: TextField }],
  ['filename', { Gadget: FileField }],
  ['statictext', STATIC_TEXT],
  ['button', { Gadget: ButtonField, showsLabel: true, isReadOnly: true }],
  ['popup', { Gadget: PopupField, showsLabel: true, isReadOnly: true }],
  ['texture', { Gadget: FileField }],
  ['link', { Gadget: LinkField }],
  ['colora', { Gadget: ColorField, showsChannels: true }],
  ['time', { Gadget: TimeField }],
  ['datetime', { Gadget: DateTimeField }],
  ['matrix', { Gadget: MatrixField, showsChannels: true, isTall: true }],
  ['objectlist', { Gadget: ObjectListField, isTall: true }],
  ['gradient', { Gadget: GradientField, isTall: true }],
  ['spline', { Gadget: SplineField, isTall: true }],
]);

const CHOICE_GADGETS = new Map([
  [ids.CUSTOMGUI_QUICKTABRADIO, ChoiceTabs],
  [ids.CUSTOMGUI_CYCLEBUTTON, CycleButton],
]);

/** The one table that says how a parameter is shown. */
export function gadgetFor({ type, cycle, customGui, channels }: ParameterView): GadgetKind {
  if (customGui === ids.CUSTOMGUI_STATICTEXT) return STATIC_TEXT;
  if (cycle) return { Gadget: CHOICE_GADGETS.get(customGui) ?? Dropdown };
  if (type === 'string' && customGui === ids.CUSTOMGUI_STRINGMULTI)
    return { Gadget: TextArea, isTall: true };
  return GADGETS_BY_TYPE.get(type) ?? { Gadget: ValueText, isReadOnly: channels.length === 0 };
}

export interface GadgetChoice {
  /** A CUSTOMGUI_* id, or 0 for the type's own gadget. */
  readonly customGui: number;
  readonly label: string;
}

/** The gadgets that the user can switch a parameter between; none where it has only one. */
export function gadgetChoices(parameter: ParameterView, hasNodes = false): GadgetChoice[] {
  const { hasFixedGadget, customGui } = parameter;
  // Switching must not make editable what its owner shows as text.
  if (hasFixedGadget || customGui === ids.CUSTOMGUI_STATICTEXT) return [];
  const builtIn = builtInChoices(parameter);
  const custom = hasNodes ? customGuisFor(parameter) : [];
  if (builtIn.length === 0 && custom.length > 0) builtIn.push({ customGui: 0, label: 'Standard' });
  return [...builtIn, ...custom];
}

function builtInChoices({ type, cycle, sliderRange: [low, high] }: ParameterView): GadgetChoice[] {
  if (cycle) {
    return [
      { customGui: 0, label: 'Dropdown' },
      { customGui: ids.CUSTOMGUI_QUICKTABRADIO, label: 'Tabs' },
      { customGui: ids.CUSTOMGUI_CYCLEBUTTON, label: 'Cycle Button' },
    ];
  }
  if (type === 'string') {
    return [
      { customGui: 0, label: 'One Line' },
      { customGui: ids.CUSTOMGUI_STRINGMULTI, label: 'Several Lines' },
    ];
  }
  if ((type !== 'integer' && type !== 'real') || !Number.isFinite(high - low)) return [];
  return [
    { customGui: 0, label: 'Field' },
    {
      customGui: type === 'real' ? ids.CUSTOMGUI_REALSLIDER : ids.CUSTOMGUI_LONGSLIDER,
      label: 'Slider',
    },
    { customGui: ids.CUSTOMGUI_REALSLIDERONLY, label: 'Slider Only' },
  ];
}
