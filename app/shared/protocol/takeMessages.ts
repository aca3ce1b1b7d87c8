import { z } from 'zod';
import { fromMain, markerField, message } from './messageSpec';
import type { NodeView } from './views';

export const BFM_TAKES_SUBSCRIBE = 2050;
export const BFM_TAKES_LIST = 2051;
export const BFM_TAKES_ACT = 2052;
export const BFM_TAKES_DROP = 2053;
export const BFM_TAKES_CAMERAS = 2054;
export const BFM_TAKES_SET_CAMERA = 2055;
export const BFM_OVERRIDES_RANGE = 2060;
export const BFM_OVERRIDES_ROWS = 2061;
export const BFM_OVERRIDES_ACT = 2062;

/** Stands for Main, which has no node. */
export const MAIN_TAKE = 0;

export interface TakeRow {
  readonly node: number;
  readonly name: string;
  /** 0 for Main. */
  readonly depth: number;
  readonly camera: { readonly node: number; readonly name: string } | null;
  /** False if it is inherited. */
  readonly hasOwnCamera: boolean;
}

export interface TakeList {
  /** Main first, then in tree order. */
  readonly takes: readonly TakeRow[];
  readonly current: number;
}

/** An override, a track or a driver of the current take. */
export interface OverrideRow {
  readonly node: number;
  readonly host: NodeView;
  readonly parameter: string;
  readonly value: string;
  readonly color?: string;
}

export interface OverrideRows {
  readonly total: number;
  readonly start: number;
  readonly rows: readonly OverrideRow[];
}

const take = z.int().nonnegative();
const takeAction = z.enum([
  'makeCurrent',
  'add',
  'addChild',
  'duplicate',
  'delete',
  'up',
  'down',
  'in',
  'out',
]);
const overrideAction = z.enum(['select', 'revert', 'push']);
const side = z.enum(['before', 'after', 'last']);

export type TakeAction = z.infer<typeof takeAction>;
export type OverrideAction = z.infer<typeof overrideAction>;
export type TakeSide = z.infer<typeof side>;

export const TAKE_MESSAGES = {
  [BFM_TAKES_SUBSCRIBE]: message({}),
  [BFM_TAKES_LIST]: message({ list: fromMain<TakeList>() }),
  /** Answered by the take that is current afterwards. */
  [BFM_TAKES_ACT]: message({ take, action: takeAction }).answeredBy<number>(),
  [BFM_TAKES_DROP]: message({ take: markerField, target: take, side }),
  [BFM_TAKES_CAMERAS]: message({}).answeredBy<readonly NodeView[]>(),
  /** With null a take inherits its camera, and Main has none. */
  [BFM_TAKES_SET_CAMERA]: message({ take, camera: markerField.nullable() }),
  [BFM_OVERRIDES_RANGE]: message({ start: z.int().nonnegative(), count: z.int().min(0).max(1000) }),
  [BFM_OVERRIDES_ROWS]: message({ shown: fromMain<OverrideRows>() }),
  /** A null row is all of them. */
  [BFM_OVERRIDES_ACT]: message({ row: markerField.nullable(), action: overrideAction }),
};
