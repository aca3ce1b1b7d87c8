import { createHash } from 'node:crypto';

/** Far above the ids that headers and plugin registries give out. */
const FIRST_SPARE_ID = 0x70000000;

/** An id for something that has none. It follows from `seed` alone, so edits elsewhere leave it as it is. */
export function spareId(seed: string, isTaken: (id: number) => boolean = () => false): number {
  let id = FIRST_SPARE_ID + (createHash('sha256').update(seed).digest().readUInt32BE() >>> 5);
  while (isTaken(id)) id++;
  return id;
}
