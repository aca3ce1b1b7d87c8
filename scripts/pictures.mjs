// npm run pictures: takes the pictures of the README and the tutorial with the built editor.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import sharp from 'sharp';
import { CLI, ROOT } from './lib/folders.mjs';
import { importSource } from './lib/importSource.mjs';
import { runTool } from './lib/run.mjs';
import { saveExamples } from './lib/saveExamples.mjs';

/** Time for software GL to draw the view and the material previews. */
const PREVIEWS_MS = 10_000;
const IMAGES = path.join(ROOT, 'docs/images');

const { findBrowser } = await importSource('app/main/shells/browser/findBrowser.ts');
const userData = mkdtempSync(path.join(os.tmpdir(), 'plinth-screenshot-'));
const editor = spawn(process.execPath, [CLI, '--browser', '--no-open', '--user-data', userData]);
const browser = await chromium.launch({
  executablePath: findBrowser() ?? undefined,
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
});
try {
  const [line] = await once(editor.stdout, 'data');
  const page = await browser.newPage({ viewport: { width: 1400, height: 840 } });
  await page.goto(/http\S+/.exec(String(line))[0]);
  await page.getByRole('button', { name: 'Tea Set' }).click();
  await page.getByRole('treeitem', { name: 'Beads' }).click();
  await page.getByRole('spinbutton', { name: 'Count', exact: true }).waitFor();
  // No grid.
  await page.keyboard.press('g');
  await page.waitForTimeout(PREVIEWS_MS);
  await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
  await sharp(await page.screenshot({ timeout: 120_000 }))
    .png({ compressionLevel: 9 })
    .toFile(path.join(IMAGES, 'editor.png'));
  await page.close();

  for (const scene of await saveExamples(userData)) {
    const picture = `${scene}.png`;
    execFileSync(process.execPath, [CLI, 'render', scene, '-o', picture, '--size', '720x480']);
    await sharp(picture)
      .webp({ quality: 90 })
      .toFile(path.join(IMAGES, `${path.parse(scene).name}.webp`));
  }
} finally {
  await browser.close();
  editor.kill('SIGKILL');
  rmSync(userData, { recursive: true, force: true });
}

const env = { ...process.env, PLINTH_PICTURES: '1' };
if (!(await runTool('@playwright/test', 'playwright', ['test', 'tutorial'], { env })))
  process.exitCode = 1;
