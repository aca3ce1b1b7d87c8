import { z } from 'zod';
import { fromMain, message } from './messageSpec';
import type { GroupView, IconView, ValueView } from './views';

// One channel serves every Attribute Manager and every unfolded link; each is a view with a number of its own.

export const BFM_ATTRIBUTES_OPEN = 500;
export const BFM_ATTRIBUTES_CLOSE = 501;
export const BFM_ATTRIBUTES_LAYOUT = 502;
export const BFM_ATTRIBUTES_VALUES = 503;
export const BFM_ATTRIBUTES_NAVIGATE = 504;
export const BFM_ATTRIBUTES_PLACE = 505;

export interface UserDataEntry {
  readonly id: number;
  readonly key: string;
  readonly label: string;
  readonly typeName: string;
  readonly depth: number;
  readonly isGroup: boolean;
}

export interface AttributeLayout extends IconView {
  /** Stands for exactly the nodes named in the header. Edits carry it back. */
  readonly subject: number;
  /** "Cube", or "3 Meshes". */
  readonly title: string;
  readonly names: string;
  readonly groups: readonly GroupView[];
  /** The first node's, in the order shown. */
  readonly userData: readonly UserDataEntry[];
}

/** Where a manager can go from what it shows. */
export interface AttributePlace {
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
  readonly canGoUp: boolean;
  readonly isLocked: boolean;
  /** The take that edits go to, unless that is Main. */
  readonly take?: string;
}

export type KeyedValues = readonly (readonly [key: string, value: ValueView])[];

const view = z.int();
const parameter = { subject: z.int(), key: z.string() };

const viewSource = z.discriminatedUnion('kind', [
  /** Follows the selection. With `lockedTo` it starts locked on that subject's nodes. */
  z.object({ kind: z.literal('selection'), lockedTo: z.int().optional() }),
  /** What a link parameter points at. */
  z.object({ kind: z.literal('link'), ...parameter }),
  /** The settings of a user parameter. */
  z.object({ kind: z.literal('userData'), ...parameter }),
]);
const navigation = z.enum(['back', 'forward', 'up', 'document', 'lock', 'unlock']);

export type ViewSource = z.infer<typeof viewSource>;
export type Navigation = z.infer<typeof navigation>;

export const ATTRIBUTE_MESSAGES = {
  [BFM_ATTRIBUTES_OPEN]: message({ view, source: viewSource.optional() }),
  [BFM_ATTRIBUTES_CLOSE]: message({ view }),
  [BFM_ATTRIBUTES_LAYOUT]: message({
    view,
    layout: fromMain<AttributeLayout | null>(),
    values: fromMain<KeyedValues>(),
  }),
  /** Only those that changed. */
  [BFM_ATTRIBUTES_VALUES]: message({ view, values: fromMain<KeyedValues>() }),
  /** Changes what the view shows, and never the selection. */
  [BFM_ATTRIBUTES_NAVIGATE]: message({ view, to: navigation }),
  [BFM_ATTRIBUTES_PLACE]: message({ view, place: fromMain<AttributePlace>() }),
};
