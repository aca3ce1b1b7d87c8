import { z } from 'zod';
import { dropPayload } from './appMessages';
import { markerField, message } from './messageSpec';
import type { NodeView } from './views';

// What gadgets ask of a parameter, beside BFM_ACTION. They go to the target "parameters".

export const BFM_PARAMETER_LOCALE = 800;
export const BFM_PARAMETER_DROP = 801;
export const BFM_PARAMETER_BROWSE = 802;
export const BFM_PARAMETER_LINK_TARGETS = 803;
export const BFM_PARAMETER_REVEAL = 804;
export const BFM_PARAMETER_COMMAND = 805;
export const BFM_PARAMETER_POPUP_ITEMS = 806;
export const BFM_PARAMETER_POPUP_CHOICE = 807;
export const BFM_PARAMETER_NOTIFY = 808;
export const BFM_PARAMETER_PICK = 820;
export const BFM_PARAMETER_PICK_END = 821;
export const BFM_PARAMETER_SWATCHES = 822;

export interface MenuEntry {
  readonly id: number;
  readonly label: string;
}

const command = z.enum(['press', 'editEntry', 'removeEntry']);
export type ParameterCommand = z.infer<typeof command>;

export const parameterFields = { subject: z.int(), key: z.string() };

/** sRGB hex, with alpha where it is not opaque. */
export const swatchField = z.string().regex(/^#[\dA-F]{6}([\dA-F]{2})?$/);

export const PARAMETER_MESSAGES = {
  /** Clicks on nodes fill the link or list instead of selecting. Answered when that has ended. */
  [BFM_PARAMETER_PICK]: message(parameterFields),
  [BFM_PARAMETER_PICK_END]: message(parameterFields),
  /** Answered by the user's swatches after the change, if any. */
  [BFM_PARAMETER_SWATCHES]: message({
    change: z.object({ swatch: swatchField, isKept: z.boolean() }).nullable(),
  }).answeredBy<readonly string[]>(),
  /** Says how typed numbers are read. */
  [BFM_PARAMETER_LOCALE]: message({ locale: z.string() }),
  [BFM_PARAMETER_DROP]: message({ ...parameterFields, payload: dropPayload }),
  /** Lets the user choose a file for the parameter. */
  [BFM_PARAMETER_BROWSE]: message(parameterFields),
  [BFM_PARAMETER_LINK_TARGETS]: message({ ...parameterFields, search: z.string() }).answeredBy<
    readonly NodeView[]
  >(),
  /** Selects a link's target. */
  [BFM_PARAMETER_REVEAL]: message({ node: markerField }),
  [BFM_PARAMETER_COMMAND]: message({ ...parameterFields, command }),
  [BFM_PARAMETER_POPUP_ITEMS]: message(parameterFields).answeredBy<readonly MenuEntry[]>(),
  [BFM_PARAMETER_POPUP_CHOICE]: message({ ...parameterFields, chosen: z.int() }),
  /** From a gadget to its nodes: MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION. The numbers become its container, from id 0. */
  [BFM_PARAMETER_NOTIFY]: message({
    ...parameterFields,
    customGuiId: z.int(),
    subId: z.int(),
    numbers: z.array(z.number()),
  }),
};
