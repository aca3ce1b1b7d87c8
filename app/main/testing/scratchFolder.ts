import { mkdtempSync } from 'node:fs';
import path from 'node:path';

/** An empty folder that lasts until the run ends. */
export function scratchFolder(): string {
  const root = process.env.PLINTH_SCRATCH;
  if (root === undefined)
    throw new Error('Scratch folders need the global set-up in scratchRoot.ts');
  return mkdtempSync(path.join(root, 'test-'));
}
