import { z } from 'zod';
import { fromMain, markerField, message } from './messageSpec';
import type { NodeView } from './views';

export const BFM_OBJECTS_RANGE = 600;
export const BFM_OBJECTS_ROWS = 601;
export const BFM_OBJECTS_REVEAL = 602;
export const BFM_OBJECTS_SEARCH = 603;
export const BFM_OBJECTS_FOLD = 604;
export const BFM_OBJECTS_NAVIGATE = 605;
export const BFM_OBJECTS_VISIBILITY = 606;
export const BFM_SELECT = 650;
export const BFM_RENAME = 651;
/** A node's icon was double-clicked. */
export const BFM_EDIT_NODE = 652;
export const BFM_MATERIALS_SUBSCRIBE = 680;
export const BFM_MATERIALS_LIST = 681;

const MOST_ROWS_SHOWN = 1000;

export interface ListedNode extends NodeView {
  readonly isSelected: boolean;
  readonly help?: string;
}

export interface ObjectRow extends ListedNode {
  readonly depth: number;
  /** False for a row that a search lists only because it holds a match. */
  readonly isMatch: boolean;
  /** Null for an object with no children. */
  readonly isOpen: boolean | null;
  readonly visibility: 'inherit' | 'on' | 'off';
  readonly tags: readonly ListedNode[];
}

/** The part of the tree that the panel asked for. */
export interface ObjectRows {
  readonly total: number;
  readonly start: number;
  readonly rows: readonly ObjectRow[];
  /** The object that the keyboard acts on, or 0. */
  readonly cursor: number;
}

const step = z.enum(['up', 'down', 'pageUp', 'pageDown', 'first', 'last', 'in', 'out']);
const clickMode = z.enum(['replace', 'toggle', 'range']);
export type TreeStep = z.infer<typeof step>;
export type ClickMode = z.infer<typeof clickMode>;

export const OBJECT_MESSAGES = {
  /** A count of 0 ends the subscription. */
  [BFM_OBJECTS_RANGE]: message({
    start: z.int().nonnegative(),
    count: z.int().min(0).max(MOST_ROWS_SHOWN),
  }),
  [BFM_OBJECTS_ROWS]: message({ shown: fromMain<ObjectRows>() }),
  /** Scroll to this row. */
  [BFM_OBJECTS_REVEAL]: message({ row: z.int() }),
  [BFM_OBJECTS_SEARCH]: message({ text: z.string() }),
  [BFM_OBJECTS_FOLD]: message({ node: markerField, isOpen: z.boolean() }),
  [BFM_OBJECTS_NAVIGATE]: message({ step, extend: z.boolean() }),
  /** Steps through inherit, off and on. */
  [BFM_OBJECTS_VISIBILITY]: message({ node: markerField }),
  /** A null node is a click on nothing. */
  [BFM_SELECT]: message({ node: markerField.nullable(), mode: clickMode }),
  [BFM_EDIT_NODE]: message({ node: markerField }),
  [BFM_RENAME]: message({ node: markerField, name: z.string() }),
  [BFM_MATERIALS_SUBSCRIBE]: message({ isShown: z.boolean() }),
  [BFM_MATERIALS_LIST]: message({ materials: fromMain<readonly ListedNode[]>() }),
};
