import type { ParameterView } from './views';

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

export interface StatusView {
  readonly text: string;
  readonly help: string;
  readonly hasProgress: boolean;
  readonly progress: number;
  readonly isSpinning: boolean;
  readonly isFullSize: boolean;
  /** Linear RGB. */
  readonly tint?: readonly [number, number, number];
}

export const ARROW_DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
export type ArrowDirection = (typeof ARROW_DIRECTIONS)[number];

/** For the gadgets that the Attribute Manager does not have. */
export type GadgetLook =
  | {
      readonly kind:
        | 'paragraph'
        | 'plainNumber'
        | 'colorChooser'
        | 'radioButton'
        | 'popup'
        | 'list'
        | 'password';
    }
  | { readonly kind: 'multiLine'; readonly style: number }
  | { readonly kind: 'arrow'; readonly direction: ArrowDirection }
  | { readonly kind: 'radioGroup'; readonly columns: number }
  | { readonly kind: 'progress'; readonly status: StatusView };

export interface DialogMenu {
  readonly label: string;
  readonly items: readonly DialogMenuItem[];
}

export type DialogMenuItem =
  | 'separator'
  | DialogMenu
  | { readonly command: string }
  | {
      readonly id: number;
      readonly label: string;
      readonly isEnabled: boolean;
      readonly isChecked?: boolean;
    };

/** What only the window can do or know. */
export type ElementRequest =
  | {
      readonly kind:
        | 'activate'
        | 'getCursor'
        | 'getBlockStart'
        | 'selectAll'
        | 'storeUndo'
        | 'flushUndo'
        | 'getUndoStats'
        | 'undo'
        | 'redo'
        | 'cut'
        | 'copy'
        | 'paste'
        | 'delete';
    }
  | { readonly kind: 'setCursor'; readonly position: number }
  | { readonly kind: 'restoreUndo'; readonly stored: string };

export type ElementAnswer =
  number | string | { readonly count: number; readonly level: number } | null;

export interface GroupLook {
  readonly variant?: 'tabs' | 'scroll';
  /** The key of the tab that was chosen. */
  readonly activeTab?: string;
  readonly status?: StatusView;
  /** Present if the user may drag them. An empty list leaves the sizes to the members. */
  readonly weights?: { readonly columns: readonly number[]; readonly rows: readonly number[] };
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
  readonly isEnabled: boolean;
}

export interface DialogGadgetView extends Placed {
  readonly kind: 'gadget';
  readonly parameter: ParameterView;
  readonly isPrimary: boolean;
  readonly look?: GadgetLook;
}

export interface SubDialogView extends Placed {
  readonly kind: 'subDialog';
  readonly dialog: number;
  readonly isEnabled: boolean;
}

export interface UserAreaView extends Placed {
  readonly kind: 'userArea';
  readonly name: string;
  readonly area?: number;
}

export type ElementView =
  | DialogGroupView
  | SubDialogView
  | UserAreaView
  | DialogGadgetView
  | (Placed & { readonly kind: 'separatorH' | 'separatorV' });

/** In CSS pixels. What is missing follows from the window and the content. */
export interface DialogFrame {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
}

export interface DialogView {
  readonly title: string;
  /** The plugin whose panel it fills, if it is docked. */
  readonly dockedAs?: string;
  /** Another dialog shows it. */
  readonly isSubDialog: boolean;
  readonly menus: readonly DialogMenu[];
  readonly isModal: boolean;
  readonly isPopup: boolean;
  readonly isResizable: boolean;
  /** Where a window that does not show the dialog yet puts it. */
  readonly frame: DialogFrame;
  readonly root: DialogGroupView;
}
