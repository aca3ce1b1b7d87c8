import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Vitest's global set-up: one folder for all scratch folders, removed when no test can still write to it. */
export default function scratchRoot(): () => void {
  const root = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'plinth-test-')));
  process.env.PLINTH_SCRATCH = root;
  return () => rmSync(root, { recursive: true, force: true, maxRetries: 5 });
}
