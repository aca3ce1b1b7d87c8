import type { ComponentType } from 'react';
import {
  CUSTOMGUI_QUICKTABRADIO,
  CUSTOMGUI_STATICTEXT,
} from '../../shared/description/descriptionIds';
import type { ParameterView } from '../../shared/protocol/views';
import { ButtonField, PopupField } from './ButtonField';
import { CheckboxField } from './CheckboxField';
import { ChoiceTabs } from './ChoiceTabs';
import { ColorField } from './ColorField';
import { Dropdown } from './Dropdown';
import { FileField } from './FileField';
import { LinkField } from './LinkField';
import { NumberField } from './NumberField';
import { TextField } from './TextField';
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
]);

/** The one table that says how a parameter is shown. */
export function gadgetFor({ type, cycle, customGui, channels }: ParameterView): GadgetKind {
  if (customGui === CUSTOMGUI_STATICTEXT) return STATIC_TEXT;
  if (cycle) return { Gadget: customGui === CUSTOMGUI_QUICKTABRADIO ? ChoiceTabs : Dropdown };
  return GADGETS_BY_TYPE.get(type) ?? { Gadget: ValueText, isReadOnly: channels.length === 0 };
}

export interface GadgetChoice {
  /** A CUSTOMGUI_* id, or 0 for the type's own gadget. */
  readonly customGui: number;
  readonly label: string;
}

/** The gadgets that the user can switch a parameter between; none where it has only one. */
export function gadgetChoices({ type, cycle, hasFixedGadget }: ParameterView): GadgetChoice[] {
  if (hasFixedGadget || type !== 'integer' || !cycle) return [];
  return [
    { customGui: 0, label: 'Dropdown' },
    { customGui: CUSTOMGUI_QUICKTABRADIO, label: 'Tabs' },
  ];
}
