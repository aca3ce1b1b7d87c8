import { z } from 'zod';
import { fromMain, markerField, message } from './messageSpec';
import type { NodeView } from './views';

export const BFM_OBJECTS_RANGE = 600;
export const BFM_OBJECTS_ROWS = 601;
export const BFM_OBJECTS_REVEAL = 602;
export const BFM_OBJECTS_SEARCH = 603;
export const BFM_OBJECTS_FOLD = 604;
export const BFM_OBJECTS_NAVIGATE = 605;
export const BFM_OBJECTS_SWITCH = 606;
export const BFM_OBJECTS_DROP = 607;
export const BFM_OBJECTS_TYPES = 608;
export const BFM_OBJECTS_REQUEST = 609;
export const BFM_BATCH_PREVIEW = 610;
export const BFM_BATCH_RENAME = 611;
export const BFM_LAYERS_SUBSCRIBE = 620;
export const BFM_LAYERS_LIST = 621;
export const BFM_LAYERS_NEW = 622;
export const BFM_LAYERS_DELETE = 623;
export const BFM_LAYERS_SWITCH = 624;
export const BFM_LAYERS_ASSIGN = 625;
export const BFM_LAYERS_SELECT_MEMBERS = 626;
export const BFM_HISTORY_RANGE = 640;
export const BFM_HISTORY_ROWS = 641;
export const BFM_HISTORY_JUMP = 642;
export const BFM_SELECT = 650;
export const BFM_RENAME = 651;
/** A node's icon was double-clicked. */
export const BFM_EDIT_NODE = 652;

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
  /** Its place among the listed siblings, from 1, and their number. */
  readonly position: number;
  readonly siblingCount: number;
  /** Null for a switch that the type does not have. */
  readonly switches: Readonly<Record<ObjectSwitch, SwitchState | null>>;
  /** What comes of its own dots, those above it and its layer. */
  readonly isHidden: boolean;
  readonly isHiddenInRender: boolean;
  readonly layer?: {
    readonly node: number;
    readonly name: string;
    readonly color: string;
    readonly isLocked: boolean;
  };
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

/** A row that is as it was in the update before is given by its node alone. */
export interface ObjectRowsUpdate extends Omit<ObjectRows, 'rows'> {
  readonly rows: readonly (ObjectRow | number)[];
}

export interface ObjectType {
  readonly id: number;
  readonly name: string;
  readonly count: number;
}

export interface RenamePreview {
  readonly total: number;
  readonly changed: number;
  readonly first: readonly { readonly from: string; readonly to: string }[];
}

export interface LayerRow extends Readonly<Record<LayerSwitch, boolean>> {
  readonly node: number;
  readonly name: string;
  readonly color: string;
  readonly memberCount: number;
}

export interface HistoryRows {
  readonly total: number;
  readonly start: number;
  readonly rows: readonly { readonly label: string; readonly isSaved: boolean }[];
  /** The row that the scene is at. */
  readonly position: number;
}

/** `follow` scrolls to the selection; `reveal` also brings the panel forward and ends a search that hides it. */
export type TreeRequest = 'follow' | 'reveal' | 'batchRename';

const range = { start: z.int().nonnegative(), count: z.int().min(0).max(MOST_ROWS_SHOWN) };
const objectSwitch = z.enum(['editor', 'render', 'enabled']);
const switchState = z.enum(['inherit', 'on', 'off']);
const layerSwitch = z.enum(['solo', 'hidden', 'locked']);
const treeDrop = z.object({
  node: markerField,
  /** Null is the top level. */
  target: markerField.nullable(),
  /** `first` and `last` are under the target. */
  side: z.enum(['before', 'after', 'first', 'last']),
  isCopy: z.boolean(),
});
const renameRule = z.object({
  find: z.string(),
  replace: z.string(),
  matchCase: z.boolean(),
  pattern: z.string(),
  start: z.int().nonnegative(),
  letterCase: z.enum(['keep', 'lower', 'upper', 'title']),
});
export type ObjectSwitch = z.infer<typeof objectSwitch>;
export type SwitchState = z.infer<typeof switchState>;
export type LayerSwitch = z.infer<typeof layerSwitch>;
export type TreeDrop = z.infer<typeof treeDrop>;
export type RenameRule = z.infer<typeof renameRule>;

const step = z.enum(['up', 'down', 'pageUp', 'pageDown', 'first', 'last', 'in', 'out']);
const clickMode = z.enum(['replace', 'toggle', 'range']);
export type TreeStep = z.infer<typeof step>;
export type ClickMode = z.infer<typeof clickMode>;

export const OBJECT_MESSAGES = {
  /** A count of 0 ends the subscription. */
  [BFM_OBJECTS_RANGE]: message(range),
  [BFM_OBJECTS_ROWS]: message({ shown: fromMain<ObjectRowsUpdate>() }),
  /** Scroll to this row. */
  [BFM_OBJECTS_REVEAL]: message({ row: z.int() }),
  [BFM_OBJECTS_SEARCH]: message({ text: z.string(), types: z.array(z.int()).optional() }),
  [BFM_OBJECTS_FOLD]: message({ node: markerField, isOpen: z.boolean() }),
  [BFM_OBJECTS_NAVIGATE]: message({ step, extend: z.boolean() }),
  /** Sets a switch on the rows from one object to another. */
  [BFM_OBJECTS_SWITCH]: message({
    from: markerField,
    to: markerField,
    name: objectSwitch,
    state: switchState,
  }),
  [BFM_OBJECTS_DROP]: message(treeDrop.shape),
  [BFM_OBJECTS_TYPES]: message({}).answeredBy<readonly ObjectType[]>(),
  [BFM_OBJECTS_REQUEST]: message({ request: fromMain<TreeRequest>() }),
  [BFM_BATCH_PREVIEW]: message({ rule: renameRule }).answeredBy<RenamePreview>(),
  [BFM_BATCH_RENAME]: message({ rule: renameRule }),
  [BFM_LAYERS_SUBSCRIBE]: message({}),
  [BFM_LAYERS_LIST]: message({ layers: fromMain<readonly LayerRow[]>() }),
  /** Answered with the new layer's marker. */
  [BFM_LAYERS_NEW]: message({ withSelection: z.boolean() }).answeredBy<number>(),
  [BFM_LAYERS_DELETE]: message({ layer: markerField }),
  [BFM_LAYERS_SWITCH]: message({ layer: markerField, name: layerSwitch, isOn: z.boolean() }),
  /** With nothing dragged it takes the selection. A null layer is none. */
  [BFM_LAYERS_ASSIGN]: message({ layer: markerField.nullable(), dragged: markerField.nullable() }),
  [BFM_LAYERS_SELECT_MEMBERS]: message({ layer: markerField }),
  [BFM_HISTORY_RANGE]: message(range),
  [BFM_HISTORY_ROWS]: message({ shown: fromMain<HistoryRows>() }),
  [BFM_HISTORY_JUMP]: message({ position: z.int().nonnegative() }),
  /** A null node is a click on nothing. */
  [BFM_SELECT]: message({ node: markerField.nullable(), mode: clickMode }),
  [BFM_EDIT_NODE]: message({ node: markerField }),
  [BFM_RENAME]: message({ node: markerField, name: z.string() }),
};
