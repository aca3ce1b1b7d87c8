import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../testing/scratchFolder';
import { installedApp, runElectron } from './electronProcess';

afterEach(() => {
  vi.unstubAllEnvs();
  process.exitCode = undefined;
});

function program(script: string): string {
  const file = path.join(scratchFolder(), 'electron');
  writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return file;
}

test.skipIf(process.platform === 'win32')(
  'starts the binary as Electron, or says that it failed',
  async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
    const electron = program('echo "[$ELECTRON_RUN_AS_NODE] $PLINTH_NODE $*" > "$0.txt"');
    expect(installedApp()).toBeNull();
    expect(await runElectron(electron, ['/a.glb'], '/data', ['/mine'])).toBe(true);
    expect(readFileSync(`${electron}.txt`, 'utf8')).toBe(
      `[] ${process.execPath} ${import.meta.dirname}/electron.js --user-data=/data --plugins=/mine /a.glb\n`,
    );
    expect(await runElectron('/no/such/program', [], '/data', [])).toBe(false);
  },
);
