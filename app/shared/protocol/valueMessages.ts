import { z } from 'zod';
import { message } from './messageSpec';
import { ORIGIN_COMMANDS } from './views';

// Work on several of a subject's parameters at once. It goes to the target "values".

export const BFM_VALUES_SELECT = 1100;
export const BFM_VALUES_COMMAND = 1101;
export const BFM_VALUES_CAN_PASTE = 1102;
export const BFM_PRESETS_LIST = 1110;
export const BFM_PRESETS_COMMAND = 1111;
export const BFM_USERDATA_TYPES = 1120;
export const BFM_USERDATA_ADD = 1121;
export const BFM_USERDATA_CHANGE = 1122;
export const BFM_ORIGIN_COMMAND = 1900;
export const BFM_ORIGIN_FORMULA = 1901;
export const BFM_ORIGIN_DRIVE = 1902;
export const BFM_ORIGIN_CAN_PASTE_DRIVER = 1903;

export interface UserDataType {
  readonly id: number;
  readonly label: string;
}

const subject = z.int();
const keys = z.array(z.string());
const valueCommand = z.enum(['copy', 'paste', 'reset']);
const originCommand = z.enum(ORIGIN_COMMANDS);
const presetCommand = z.enum(['save', 'apply', 'delete']);
const userDataChange = z.discriminatedUnion('kind', [
  /** `in` and `out` move it into the group before it, and out of its own. */
  z.object({ kind: z.enum(['remove', 'up', 'down', 'in', 'out']) }),
  z.object({
    kind: z.literal('drop'),
    on: z.string(),
    where: z.enum(['before', 'after', 'inside']),
  }),
]);

export type ValueCommand = z.infer<typeof valueCommand>;
export type PresetCommand = z.infer<typeof presetCommand>;
export type UserDataChange = z.infer<typeof userDataChange>;

export const VALUE_MESSAGES = {
  /** From now on an edit of one of these parameters sets them all. */
  [BFM_VALUES_SELECT]: message({ subject, keys }),
  [BFM_VALUES_COMMAND]: message({ subject, keys, command: valueCommand }),
  [BFM_VALUES_CAN_PASTE]: message({ subject, keys }).answeredBy<boolean>(),
  /** Null where the nodes are of several types, or theirs has nothing to keep. */
  [BFM_PRESETS_LIST]: message({ subject }).answeredBy<readonly string[] | null>(),
  [BFM_PRESETS_COMMAND]: message({ subject, name: z.string(), command: presetCommand }),
  [BFM_USERDATA_TYPES]: message({}).answeredBy<readonly UserDataType[]>(),
  /** Goes into the group `near`, or after that parameter. Answered with the new key. */
  [BFM_USERDATA_ADD]: message({
    subject,
    type: z.int(),
    near: z.string().optional(),
  }).answeredBy<string>(),
  [BFM_USERDATA_CHANGE]: message({ subject, key: z.string(), change: userDataChange }),
  /** `toggleKey` removes the keys at this time if all have one and none has changed, and otherwise adds them. */
  [BFM_ORIGIN_COMMAND]: message({
    subject,
    keys,
    command: z.enum([...originCommand.options, 'toggleKey']),
  }),
  [BFM_ORIGIN_FORMULA]: message({ subject, keys, text: z.string() }),
  /** Makes the parameters follow another one: without `from`, the one that was copied. */
  [BFM_ORIGIN_DRIVE]: message({
    subject,
    keys,
    from: z.object({ subject, key: z.string() }).optional(),
  }),
  [BFM_ORIGIN_CAN_PASTE_DRIVER]: message({}).answeredBy<boolean>(),
};
