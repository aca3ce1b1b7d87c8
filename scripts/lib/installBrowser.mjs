import { existsSync, readFileSync } from 'node:fs';
import { importSource } from './importSource.mjs';
import { run, runTool } from './run.mjs';

/** Makes sure that the end-to-end tests have a browser. */
export async function installBrowser() {
  const { findBrowser } = await importSource('app/main/shells/browser/findBrowser.ts');
  if (findBrowser() !== null) return;
  if (process.getuid?.() === 0 && isDebian()) {
    const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    await run('apt-get', ['update', '-qq'], options);
    await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], options);
    if (findBrowser() !== null) return;
  }
  if (await runTool('@playwright/test', 'playwright', ['install', 'chromium'])) return;
  throw new Error(
    'No browser could be installed. Install Chrome, Edge or Chromium, or name one in PLINTH_BROWSER.',
  );
}

/** Debian itself: Ubuntu's package of that name is only a pointer to a snap. */
function isDebian() {
  return (
    existsSync('/etc/os-release') &&
    /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}
