import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { extractAll } from '@electron/asar';

/** Outside the checkout, so that no package of the checkout's can be found by mistake. */
export const STAND_INS = path.join(os.tmpdir(), 'plinth-stand-ins');
export const INSTALLED = path.join(STAND_INS, 'Opt é/Plinth');
export const INSTALLED_CLI = path.join(INSTALLED, 'resources/app.asar/dist/main/cli.js');

/** Node cannot read an archive, so a folder takes its name. Node itself takes the program's place. */
export function installPayload(payload: string): void {
  const archive = 'resources/app.asar';
  fs.cpSync(payload, INSTALLED, { recursive: true });
  fs.rmSync(path.join(INSTALLED, archive));
  extractAll(path.join(payload, archive), path.join(INSTALLED, archive));
  const program = `#!/bin/sh\n[ "$ELECTRON_RUN_AS_NODE" = 1 ] && exec '${process.execPath}' "$@"\n`;
  fs.writeFileSync(path.join(INSTALLED, 'plinth-editor'), program);
}
