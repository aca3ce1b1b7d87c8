import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { attributes, dragBy, field, row, select, typeInto } from './support/editorPage';
import { expect, settle, test } from './support/fixtures';
import { isElectron, WITHOUT_WEBGL } from './support/launchShell';
import type { WatchedWindow } from './support/watchConnection';

test.skip(isElectron, 'It drops a WebSocket');

const NAME = '<img src=x onerror=alert(1)>';

test('outlives a failing panel, a dropped connection and a crashed page', async ({
  launch,
  context,
  scratch,
}) => {
  const nodes = [{ name: NAME, extras: { constructor: 1 } }, { name: '__proto__' }];
  writeFileSync(
    path.join(scratch, 'a.gltf'),
    JSON.stringify({ asset: { version: '2.0' }, scenes: [{ nodes: [0, 1] }], nodes }),
  );
  const { page } = await launch({ files: ['a.gltf'], webgl: false });
  const x = field(page, 'Position X');
  await select(page, NAME);
  await typeInto(page, 'Position X', '2');
  await expect(page.locator('img[onerror]')).toHaveCount(0);
  const scrub = async () => {
    await row(page, NAME).focus();
    await dragBy(page, x, 40);
    await expect(x).not.toHaveAttribute('aria-valuenow', '2');
  };

  await test.step('an exception stays in its panel', async () => {
    const restore = await page.evaluateHandle(() => {
      const { setAttribute } = Element.prototype;
      Element.prototype.setAttribute = function (name, value) {
        if (value === 'spinbutton') throw new Error('a fault');
        setAttribute.call(this, name, value);
      };
      return () => (Element.prototype.setAttribute = setAttribute);
    });
    await page.keyboard.press('ControlOrMeta+Shift+a');
    await expect(x).toBeHidden();
    await row(page, NAME).click({ position: { x: 120, y: 11 } });
    await expect(page.getByText('This panel stopped working: a fault')).toBeVisible();
    await expect(row(page, '__proto__')).toBeVisible();
    await restore.evaluate((run) => void run());
    await page.getByRole('button', { name: 'Show Again' }).click();
    await expect(x).toHaveAttribute('aria-valuenow', '2');
  });

  await test.step('a dropped connection cancels the scrub, refuses edits and comes back', async () => {
    await scrub();
    const restore = await page.evaluateHandle(() => {
      const Real = WebSocket;
      const { socket } = window as WatchedWindow;
      window.WebSocket = class extends Real {
        constructor(url: string) {
          super(`${url}-gone`);
        }
      };
      socket.close();
      return () => (window.WebSocket = Real);
    });
    await expect(page.getByText('nothing can be edited')).toBeVisible();
    await expect(attributes(page)).toHaveCount(0);
    await page.mouse.up();
    await restore.evaluate((run) => void run());
    await expect(page.getByText('was lost and is back')).toBeVisible();
    await expect(x).toHaveAttribute('aria-valuenow', '2');
  });

  await test.step('so does a page whose process dies, with its undo history', async () => {
    await scrub();
    const url = page.url();
    const crashed = page.waitForEvent('crash');
    const crashing = (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
    await crashed;
    await page.close();
    await crashing;
    const again = await context.newPage();
    await again.addInitScript(WITHOUT_WEBGL);
    await again.goto(url);
    await expect(field(again, 'Position X')).toHaveAttribute('aria-valuenow', '2');
    await settle(again);
    await again.keyboard.press('ControlOrMeta+z');
    await expect(field(again, 'Position X')).toHaveAttribute('aria-valuenow', '0');
  });
});
