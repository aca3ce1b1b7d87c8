// Takes the README's picture from the built editor: `npm run build && node scripts/screenshot.mjs`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import sharp from 'sharp';
import { DIST, ROOT } from './lib/folders.mjs';
import { importSource } from './lib/importSource.mjs';

const { findBrowser } = await importSource('app/main/shells/browser/findBrowser.ts');
const userData = mkdtempSync(path.join(os.tmpdir(), 'plinth-screenshot-'));
const editor = spawn(process.execPath, [
  path.join(DIST, 'main/cli.js'),
  '--browser',
  '--no-open',
  '--user-data',
  userData,
]);
const browser = await chromium.launch({
  executablePath: findBrowser() ?? undefined,
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
});
try {
  const [line] = await once(editor.stdout, 'data');
  const page = await browser.newPage({ viewport: { width: 1400, height: 840 } });
  await page.goto(/http\S+/.exec(String(line))[0]);
  await page.getByRole('button', { name: 'Open Example Scene' }).click();
  for (const name of ['Copper', 'Cobalt', 'Ochre']) {
    await page
      .getByRole('treeitem', { name: `${name} Sphere` })
      .click({ modifiers: ['ControlOrMeta'] });
  }
  await page.getByText('3 Spheres').waitFor();
  await page.getByRole('spinbutton', { name: 'Radius' }).click();
  await page.keyboard.type('x + num * 2cm');
  await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
  await sharp(await page.screenshot())
    .png({ compressionLevel: 9 })
    .toFile(path.join(ROOT, 'docs/images/editor.png'));
} finally {
  await browser.close();
  editor.kill('SIGKILL');
  rmSync(userData, { recursive: true, force: true });
}
