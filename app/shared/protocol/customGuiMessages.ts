import { z } from 'zod';
import { fromMain, message } from './messageSpec';

export const CUSTOM_GUIS = 'customGuis';

export const BFM_CUSTOMGUI_SUBSCRIBE = 1300;
export const BFM_CUSTOMGUI_LIST = 1301;
export const BFM_CUSTOMGUI_OPEN = 1302;
export const BFM_CUSTOMGUI_CLOSE = 1303;
export const BFM_CUSTOMGUI_SHOWN = 1304;
export const BFM_CUSTOMGUI_SWITCH = 1305;

export interface CustomGuiView {
  readonly customGui: number;
  readonly label: string;
  /** The names of the parameter types that it can show. */
  readonly types: readonly string[];
}

/** The window's number for a row that shows a custom GUI. */
const slot = z.int();
const parameter = { subject: z.int(), key: z.string() };

export const CUSTOM_GUI_MESSAGES = {
  [BFM_CUSTOMGUI_SUBSCRIBE]: message({}),
  [BFM_CUSTOMGUI_LIST]: message({ guis: fromMain<readonly CustomGuiView[]>() }),
  [BFM_CUSTOMGUI_OPEN]: message({ slot, ...parameter, customGui: z.int() }),
  [BFM_CUSTOMGUI_CLOSE]: message({ slot }),
  /** The dialog that fills the slot. Null asks for the type's own gadget. */
  [BFM_CUSTOMGUI_SHOWN]: message({ slot, dialog: fromMain<number | null>() }),
  /** The user has chosen another gadget for the parameter, which is about to replace the one shown. */
  [BFM_CUSTOMGUI_SWITCH]: message(parameter),
};
