import { z } from 'zod';
import type { Plain } from '../data/Plain';
import { message } from './messageSpec';
import { BFM_ACTION, BFM_INTERACTEND, BFM_INTERACTSTART } from './publicIds';

export { BFM_ACTION, BFM_INTERACTEND, BFM_INTERACTSTART };

const within = {
  /** Changes only this part of each node's value, such as `hue` or `2:color.alpha`: see shared/parts. */
  part: z.string().optional(),
  /** What the colour picker shows, for the greys that have no hue of their own. */
  shownHsv: z.object({ h: z.number(), s: z.number(), v: z.number() }).optional(),
};

const actionValue = z.discriminatedUnion('kind', [
  /** A stored value, as the parameter writes it. */
  z.object({
    ...within,
    kind: z.literal('value'),
    value: z.custom<Plain>((value) => value !== undefined),
  }),
  /** What was typed. It is read for each node by itself, so a formula can give each its own value. */
  z.object({ ...within, kind: z.literal('text'), text: z.string() }),
  /** Added to each node's value as it was when the interaction started. */
  z.object({ ...within, kind: z.literal('offset'), offset: z.number() }),
  z.object({ ...within, kind: z.literal('reset') }),
]);

export type ActionValue = z.infer<typeof actionValue>;

export const INTERACTION_MESSAGES = {
  [BFM_INTERACTSTART]: message({}),
  /** `escape` takes back all that the interaction did, and leaves no undo step. */
  [BFM_INTERACTEND]: message({ escape: z.boolean() }),
  [BFM_ACTION]: message({
    /** The parameter's key. */
    id: z.string(),
    value: actionValue,
    /** The nodes that the gadget showed when the edit began, which may no longer be the selection. */
    subject: z.int(),
  }),
};
