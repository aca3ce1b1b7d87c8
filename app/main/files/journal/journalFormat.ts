import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { JsonRecord } from '../plinth/NodeLines';

/** docs/formats/journal.md specifies the format. */
export const JOURNAL_VERSION = 1;
export const SIGNATURE = 'plinth-journal';
export const BASE_FILE = 'base.plinth';
export const CHECKSUM_LENGTH = 16;

/** Covers the checksum before it too, so a line that is dropped, doubled or moved shows. */
export function checksumOf(previous: string, json: Uint8Array | string): string {
  return createHash('sha256').update(previous).update(json).digest('hex').slice(0, CHECKSUM_LENGTH);
}

const nodeLine = z.custom<JsonRecord>((value) => typeof value === 'object' && value !== null);

const stepSchema = z.union([
  z.object({ set: nodeLine }),
  z.object({ add: nodeLine }),
  z.object({ place: nodeLine, after: z.number().nullable() }),
  z.object({ remove: z.number() }),
]);

/** What a file holds, or will once a save ends. `revision` names the state of the scene that is in it. */
const savedSchema = z.object({
  name: z.string(),
  path: z.string().nullable(),
  fingerprint: z.string().nullable(),
  folder: z.string().nullable(),
  revision: z.number(),
});

/** `serial` counts edits, undo and redo. `revision` is the serial at which this state was first reached. */
const commitSchema = z.object({ serial: z.number(), revision: z.number(), time: z.number() });

const baseSchema = z.object({ fingerprint: z.string(), folder: z.string() });

export const lineSchema = z.object({
  base: baseSchema.optional(),
  saved: savedSchema.optional(),
  saving: savedSchema.optional(),
  blob: z.object({ hash: z.string(), base64: z.string() }).optional(),
  steps: z.array(stepSchema).optional(),
  commit: commitSchema.optional(),
});

export type JournalLine = z.infer<typeof lineSchema>;
export type Step = z.infer<typeof stepSchema>;
export type SavedState = z.infer<typeof savedSchema>;
export type Commit = z.infer<typeof commitSchema>;
export type Base = z.infer<typeof baseSchema>;
