import { z } from 'zod';
import type { KeyedValues } from './attributeMessages';
import { fromMain, message } from './messageSpec';
import type { DialogView, ElementAnswer, ElementRequest } from './dialogViews';
import { BFM_CHECKCLOSE } from './publicIds';

// One channel serves every dialog. Gadgets send BFM_ACTION on it, with the dialog's number as the subject.
// Ids from 950 never cross a port: they are in main/gui/dialogs/dialogIds.ts.

export const DIALOGS = 'dialogs';

export const BFM_DIALOGS_SUBSCRIBE = 900;
export const BFM_DIALOG_LAYOUT = 901;
export const BFM_DIALOG_VALUES = 902;
export const BFM_DIALOG_ORDER = 903;
export const BFM_DIALOG_FRAME = 904;
export { BFM_CHECKCLOSE };
export const BFM_DIALOG_EVENT = 940;
export const BFM_DIALOG_REQUEST = 941;
export const BFM_DIALOG_RESTORE = 942;
export const BFM_DIALOG_REVEAL = 943;

const size = z.number().positive().optional();
const frameField = z.object({
  x: z.number().optional(),
  y: z.number().optional(),
  width: size,
  height: size,
});

const dialog = z.int();

const key = z.string();

const dialogEvent = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('focus'), isOn: z.boolean() }),
  z.object({ kind: z.literal('visible'), isOn: z.boolean() }),
  z.object({ kind: z.literal('menu'), id: z.int() }),
  z.object({ kind: z.literal('tab'), key, tab: key }),
  z.object({ kind: z.literal('scroll'), key, x: z.number(), y: z.number() }),
  z.object({
    kind: z.literal('weights'),
    key,
    axis: z.enum(['columns', 'rows']),
    weights: z.array(z.number().positive()),
  }),
]);

export type DialogEvent = z.infer<typeof dialogEvent>;

export const DIALOG_MESSAGES = {
  [BFM_DIALOG_EVENT]: message({ dialog, event: dialogEvent }),
  [BFM_DIALOG_REQUEST]: message({
    dialog,
    key,
    request: fromMain<ElementRequest>(),
  }).answeredBy<ElementAnswer>(),
  /** Opens a registered dialog for a panel of a saved layout. Answered with whether it is docked now. */
  [BFM_DIALOG_RESTORE]: message({ pluginId: z.string() }).answeredBy<boolean>(),
  /** Brings a docked dialog's tab to the front. */
  [BFM_DIALOG_REVEAL]: message({ dialog }),
  [BFM_DIALOGS_SUBSCRIBE]: message({}),
  [BFM_DIALOG_LAYOUT]: message({
    dialog,
    view: fromMain<DialogView>(),
    values: fromMain<KeyedValues>(),
  }),
  /** Only those that changed. */
  [BFM_DIALOG_VALUES]: message({ dialog, values: fromMain<KeyedValues>() }),
  /** The open dialogs, from back to front. */
  [BFM_DIALOG_ORDER]: message({ dialogs: fromMain<readonly number[]>() }),
  /** Brings the dialog to the front, and notes where the user has put it. */
  [BFM_DIALOG_FRAME]: message({ dialog, frame: frameField }),
  [BFM_CHECKCLOSE]: message({ dialog }),
};
