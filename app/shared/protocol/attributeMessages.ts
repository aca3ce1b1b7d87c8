import { z } from 'zod';
import { fromMain, message } from './messageSpec';
import type { GroupView, IconView, ValueView } from './views';

// One channel serves every Attribute Manager and every unfolded link; each is a view with a number of its own.

export const BFM_ATTRIBUTES_OPEN = 500;
export const BFM_ATTRIBUTES_CLOSE = 501;
export const BFM_ATTRIBUTES_LAYOUT = 502;
export const BFM_ATTRIBUTES_VALUES = 503;

export interface AttributeLayout extends IconView {
  /** Stands for exactly the nodes named in the header. Edits carry it back. */
  readonly subject: number;
  /** "Cube", or "3 Meshes". */
  readonly title: string;
  readonly names: string;
  readonly groups: readonly GroupView[];
}

export type KeyedValues = readonly (readonly [key: string, value: ValueView])[];

const view = z.int();

export const ATTRIBUTE_MESSAGES = {
  /** A view shows the selection, or with `link` what that parameter points at. */
  [BFM_ATTRIBUTES_OPEN]: message({
    view,
    link: z.object({ subject: z.int(), key: z.string() }).optional(),
  }),
  [BFM_ATTRIBUTES_CLOSE]: message({ view }),
  [BFM_ATTRIBUTES_LAYOUT]: message({
    view,
    layout: fromMain<AttributeLayout | null>(),
    values: fromMain<KeyedValues>(),
  }),
  /** Only those that changed. */
  [BFM_ATTRIBUTES_VALUES]: message({ view, values: fromMain<KeyedValues>() }),
};
