import { z } from 'zod';
import type { KeyedValues } from './attributeMessages';
import { fromMain, message } from './messageSpec';
import type { ParameterView } from './views';

// One channel serves every dialog. Gadgets send BFM_ACTION on it, with the dialog's number as the subject.
// Ids from 950 never cross a port: they are in main/gui/dialogs/dialogIds.ts.

export const DIALOGS = 'dialogs';

export const BFM_DIALOGS_SUBSCRIBE = 900;
export const BFM_DIALOG_LAYOUT = 901;
export const BFM_DIALOG_VALUES = 902;
export const BFM_DIALOG_ORDER = 903;
export const BFM_DIALOG_FRAME = 904;
/** The user wants to close the dialog. */
export const BFM_CHECKCLOSE = 905;

/** How an element sits in its cell, along one axis. */
export interface AxisView {
  readonly align: 'center' | 'start' | 'end' | 'stretch';
  /** Whether its column or row takes spare room. */
  readonly scales: boolean;
  readonly minSize?: number;
}

interface Placed {
  readonly key: string;
  readonly horizontal: AxisView;
  readonly vertical: AxisView;
}

export interface GroupLook {
  readonly title: string;
  /** Members fill a row of `count` cells, or a column, before the next begins. */
  readonly flow: 'row' | 'column';
  readonly count: number;
  readonly hasBorder: boolean;
  readonly space: readonly [x: number, y: number];
  readonly padding?: readonly [left: number, top: number, right: number, bottom: number];
}

export interface DialogGroupView extends Placed, GroupLook {
  readonly kind: 'group';
  readonly children: readonly ElementView[];
}

export interface DialogGadgetView extends Placed {
  readonly kind: 'gadget';
  readonly parameter: ParameterView;
  readonly isPrimary: boolean;
}

export type ElementView =
  DialogGroupView | DialogGadgetView | (Placed & { readonly kind: 'separatorH' | 'separatorV' });

const size = z.number().positive().optional();
/** In CSS pixels. What is missing follows from the window and the content. */
const frameField = z.object({
  x: z.number().optional(),
  y: z.number().optional(),
  width: size,
  height: size,
});
export type DialogFrame = z.infer<typeof frameField>;

export interface DialogView {
  readonly title: string;
  readonly isModal: boolean;
  readonly isResizable: boolean;
  /** Where a window that does not show the dialog yet puts it. */
  readonly frame: DialogFrame;
  readonly root: DialogGroupView;
}

const dialog = z.int();

export const DIALOG_MESSAGES = {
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
