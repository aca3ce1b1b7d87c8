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

/** In CSS pixels. What is missing follows from the window and the content. */
export interface DialogFrame {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
}

export interface DialogView {
  readonly title: string;
  readonly isModal: boolean;
  readonly isResizable: boolean;
  /** Where a window that does not show the dialog yet puts it. */
  readonly frame: DialogFrame;
  readonly root: DialogGroupView;
}
