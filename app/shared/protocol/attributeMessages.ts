import { z } from 'zod';
import { dropPayload } from './appMessages';
import { fromMain, markerField, message } from './messageSpec';
import type { GroupView, NodeView, ValueView } from './views';

export const BFM_ATTRIBUTES_SUBSCRIBE = 500;
export const BFM_ATTRIBUTES_LAYOUT = 501;
export const BFM_ATTRIBUTES_VALUES = 502;
export const BFM_ATTRIBUTES_DROP = 503;
export const BFM_ATTRIBUTES_BROWSE = 504;
export const BFM_ATTRIBUTES_LINK_TARGETS = 505;
export const BFM_ATTRIBUTES_REVEAL = 506;

export interface AttributeLayout {
  /** Stands for exactly the nodes named in the header. Edits carry it back. */
  readonly subject: number;
  /** "Cube", or "3 Meshes". */
  readonly title: string;
  readonly names: string;
  readonly icon: string;
  readonly groups: readonly GroupView[];
}

export type KeyedValues = readonly (readonly [key: string, value: ValueView])[];

const parameter = { subject: z.int(), key: z.string() };

export const ATTRIBUTE_MESSAGES = {
  /** The locale says how typed numbers are read. */
  [BFM_ATTRIBUTES_SUBSCRIBE]: message({ isShown: z.boolean(), locale: z.string() }),
  [BFM_ATTRIBUTES_LAYOUT]: message({
    layout: fromMain<AttributeLayout | null>(),
    values: fromMain<KeyedValues>(),
  }),
  /** Only those that changed. */
  [BFM_ATTRIBUTES_VALUES]: message({ values: fromMain<KeyedValues>() }),
  [BFM_ATTRIBUTES_DROP]: message({ ...parameter, payload: dropPayload }),
  /** Lets the user choose a file for the parameter. */
  [BFM_ATTRIBUTES_BROWSE]: message(parameter),
  [BFM_ATTRIBUTES_LINK_TARGETS]: message({ ...parameter, search: z.string() }).answeredBy<
    readonly NodeView[]
  >(),
  /** Selects a link's target. */
  [BFM_ATTRIBUTES_REVEAL]: message({ node: markerField }),
};
