import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CACHE, ROOT } from './folders.mjs';
import { importSource } from './importSource.mjs';
import { runTool } from './run.mjs';

const FAILURE_STAMP = path.join(CACHE, 'plinth-no-electron');
const RETRY_AFTER_MS = 24 * 60 * 60 * 1000;
const TIME_LIMIT_MS = 120_000;
const SILENCE_MS = 3000;

/** Tries to download Electron's binary, where it could be used. After a failure it does not try again for a day. */
export async function fetchElectron() {
  if (existsSync(path.join(ROOT, 'node_modules/electron/path.txt'))) return;
  const failedAt = statSync(FAILURE_STAMP, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - failedAt < RETRY_AFTER_MS) return;
  const { hasDisplay } = await importSource('app/main/shells/hasDisplay.ts');
  if (!hasDisplay()) return;

  const notice = setTimeout(() => console.error('Downloading Electron…'), SILENCE_MS);
  const isFetched = await runTool('electron', 'install-electron', [], {
    stdio: 'ignore',
    timeout: TIME_LIMIT_MS,
  });
  clearTimeout(notice);
  if (isFetched) rmSync(FAILURE_STAMP, { force: true });
  else writeFileSync(FAILURE_STAMP, '');
}
