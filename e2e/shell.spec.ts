import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { chooseFile, dropFiles, expect, test } from './support/fixtures';
import { isElectron, WITHOUT_WEBGL } from './support/launchShell';
import { PlinthProcess } from './support/PlinthProcess';

function writeModel(file: string, objectName: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(
    file,
    JSON.stringify({
      asset: { version: '2.0' },
      scenes: [{ nodes: [0] }],
      nodes: [{ name: objectName }],
    }),
  );
}

const object = (page: Page, name: string) => page.getByRole('treeitem', { name });

async function pressWhenReady(page: Page, key: string): Promise<void> {
  await expect(page.getByRole('menuitem', { name: 'File' })).toBeVisible();
  await page.keyboard.press(`ControlOrMeta+${key}`);
}

async function addCube(page: Page): Promise<void> {
  await page.getByRole('menuitem', { name: 'Create' }).click();
  await page.getByRole('menuitem', { name: 'Shapes' }).click();
  await page.getByRole('menuitem', { name: 'Cube' }).click();
  await expect(object(page, 'Cube')).toBeVisible();
}

test('opens a named, a chosen and a dropped model within its content security policy', async ({
  launch,
  scratch,
}) => {
  for (const name of ['Named', 'Chosen', 'Dropped'])
    writeModel(path.join(scratch, name, 'стул #1+.gltf'), name);
  const { page } = await launch({ files: ['Named/стул #1+.gltf'] });
  const refusals: string[] = [];
  page.on(
    'console',
    (message) => /Content.Security.Policy/i.test(message.text()) && refusals.push(message.text()),
  );
  await page.reload();
  await expect(object(page, 'Named')).toBeVisible();
  await pressWhenReady(page, 'o');
  await chooseFile(page, path.join(scratch, 'Chosen'));
  await expect(object(page, 'Chosen')).toBeVisible();
  await dropFiles(page, [path.join(scratch, 'Dropped')], { x: 400, y: 300 });
  await expect(object(page, 'Dropped')).toBeVisible();
  expect(refusals).toEqual([]);
});

test.describe('the browser shell', () => {
  test.skip(isElectron, 'Electron has native choosers and windows');

  test('has a file chooser that works by keyboard', async ({ launch, scratch }) => {
    writeModel(path.join(scratch, 'first.gltf'), 'First');
    writeModel(path.join(scratch, 'more/second.gltf'), 'Second');
    writeFileSync(path.join(scratch, 'notes.txt'), '');
    const { page } = await launch({ files: ['first.gltf'], webgl: false });
    await expect(object(page, 'First')).toBeVisible();
    const name = page.getByRole('textbox', { name: 'File name' });
    const options = page.getByRole('option');

    await pressWhenReady(page, 'o');
    await expect(options).toHaveText([/^more/, /^first\.gltf/]);
    await expect(name).toBeFocused();
    await page.keyboard.type('gone.glb\n');
    await expect(page.getByRole('dialog', { name: 'Open' }).getByRole('alert')).toContainText(
      'gone.glb: there is no such file',
    );
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(options).toHaveText([/^second\.gltf/]);
    await page.keyboard.press('Backspace');
    await expect(options).toHaveCount(2);
    await page.keyboard.type('m\n');
    await expect(options).toHaveCount(1);
    await page.keyboard.type('s\n');
    await expect(object(page, 'Second')).toBeVisible();

    const saved = path.join(scratch, 'more/kept.plinth');
    writeFileSync(saved, 'old');
    await pressWhenReady(page, 's');
    await expect(name).toBeFocused();
    await page.keyboard.type('kept\n');
    const question = page.getByRole('dialog', { name: 'Replace kept.plinth?' });
    await question.getByRole('button', { name: 'Cancel' }).press('Enter');
    await expect(name).toBeFocused();
    expect(readFileSync(saved, 'utf8')).toBe('old');
    await page.keyboard.press('Enter');
    await question.getByRole('button', { name: 'Replace' }).press('Enter');
    await expect.poll(() => readFileSync(saved, 'utf8')).toContain('Second');
  });

  test('prints one line with its address, and refuses a busy port', async ({
    plinth,
    scratch,
    userData,
  }) => {
    const args = ['--browser', '--no-open', '--user-data', userData];
    const first = new PlinthProcess(args, scratch);
    const url = await first.url();
    const second = await plinth(...args, '--port', new URL(url).port).finally(() => first.stop());
    expect(second).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('another program is using it'),
    });
    expect(first.stdout).toBe(`${url}\n`);
  });
});

// The stand-in browser only notes its address and stays; the test's own page plays its window.
const windowTest = test.extend<{ app: { plinth: PlinthProcess; url: string } }>({
  app: async ({ context, scratch, userData }, use) => {
    await context.addInitScript(WITHOUT_WEBGL);
    const browser = path.join(scratch, 'browser');
    writeFileSync(
      browser,
      '#!/bin/sh\necho "${1#--app=}" > url.tmp && mv url.tmp url\nexec sleep 600\n',
      { mode: 0o755 },
    );
    const plinth = new PlinthProcess(['--browser', '--user-data', userData], scratch, {
      PLINTH_BROWSER: browser,
      DISPLAY: 'none',
    });
    try {
      await expect.poll(() => existsSync(path.join(scratch, 'url'))).toBe(true);
      await use({ plinth, url: readFileSync(path.join(scratch, 'url'), 'utf8').trim() });
    } finally {
      await plinth.stop();
    }
  },
});

/** The browser ends a page that does not answer, with no `pagehide`. */
function stall(): void {
  setTimeout(() => {
    for (const end = Date.now() + 2000; Date.now() < end;);
  });
}

windowTest.describe('an app window', () => {
  windowTest.skip(
    isElectron || process.platform === 'win32',
    'The stand-in browser is a shell script',
  );

  windowTest(
    'keeps the program through a reload, and ends it once the user agrees to leave',
    async ({ app, page }) => {
      page.on('dialog', (dialog) => dialog.accept());
      await page.goto(app.url);
      await addCube(page);
      await page.reload();
      await object(page, 'Cube').click();
      await page.evaluate(`addEventListener('beforeunload', ${String(stall)})`);
      await page.close({ runBeforeUnload: true });
      expect(await app.plinth.ended).toMatchObject({
        code: 0,
        stdout: 'Plinth opens in a window of browser.\n',
      });
    },
  );

  windowTest(
    'keeps unsaved changes when it goes without asking',
    async ({ app, page, context }) => {
      await page.goto(app.url);
      await addCube(page);
      await page.evaluate(stall);
      await page.close();
      const again = await context.newPage();
      await again.goto(await app.plinth.url());
      await expect(object(again, 'Cube')).toBeVisible();
    },
  );
});
