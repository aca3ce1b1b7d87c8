import { expect, type Locator, type Page } from '@playwright/test';
import sharp from 'sharp';
import { settle } from './settle';

export const row = (page: Page, name: string) =>
  page.getByRole('tree', { name: 'Objects' }).getByRole('treeitem', { name, exact: true });
export const attributes = (page: Page) => page.getByRole('region', { name: 'Attributes' });
export const field = (page: Page, name: string) =>
  attributes(page).getByRole('spinbutton', { name, exact: true });
export const viewport = (page: Page) => page.getByRole('application', { name: 'Viewport' });
/** The item and not its label, so that a click waits until it is enabled. */
export const menuItem = (page: Page, label: string | RegExp) =>
  page
    .getByRole('menu')
    .locator('[role^="menuitem"]')
    .filter({ has: page.getByText(label, { exact: true }) });

export async function centreOf(locator: Locator) {
  await expect(locator).toBeVisible();
  await settle(locator.page());
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function chooseMenu(page: Page, menu: string, item: string | RegExp) {
  await settle(page);
  await page.getByRole('menubar').getByRole('menuitem', { name: menu, exact: true }).click();
  const menus = page.getByRole('menu');
  const wanted = menuItem(page, item);
  // A type is in the submenu of its family.
  if (menu === 'Create') {
    await expect(async () => {
      for (const family of await menus.first().locator('[aria-haspopup]').all()) {
        if (await wanted.isVisible()) return;
        await family.press('ArrowRight');
        await expect(page.getByRole('menu', { name: await family.innerText() })).toBeVisible();
      }
      expect(await wanted.isVisible()).toBe(true);
    }).toPass();
  }
  await wanted.click();
  await settle(page);
}

/** Selects objects by name, and waits until the Attribute Manager shows them. */
export async function select(page: Page, ...names: string[]) {
  for (const [index, name] of names.entries()) {
    await row(page, name).click({
      position: { x: 120, y: 11 },
      modifiers: index > 0 ? ['ControlOrMeta'] : [],
    });
  }
  await expect(
    attributes(page).getByRole('heading').getByTitle(names.join(', '), { exact: true }),
  ).toBeVisible();
  await settle(page);
}

export async function typeInto(
  page: Page,
  name: string,
  text: string,
  key: string | null = 'Enter',
) {
  await settle(page);
  await field(page, name).click();
  await page.keyboard.type(text);
  if (key) await page.keyboard.press(key);
  await settle(page);
}

/** Presses on something and moves the mouse; the caller lets go. */
export async function dragBy(page: Page, locator: Locator, dx: number, dy = 0) {
  const { x, y } = await centreOf(locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 5 });
}

export async function openExample(page: Page) {
  await page.getByRole('button', { name: 'Open Example Scene' }).click();
  await expect(row(page, 'Gallery')).toBeVisible();
  await settle(page);
}

/** How many of the viewport's pixels pass the test, and their centre on the page. */
export async function findPixels(page: Page, test: (r: number, g: number, b: number) => boolean) {
  await settle(page);
  const box = (await viewport(page).boundingBox())!;
  const { data, info } = await sharp(await page.screenshot({ clip: box }))
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  let [count, sumX, sumY] = [0, 0, 0];
  for (let pixel = 0; pixel < info.width * info.height; pixel++) {
    if (!test(data[pixel * 3], data[pixel * 3 + 1], data[pixel * 3 + 2])) continue;
    count++;
    sumX += pixel % info.width;
    sumY += Math.floor(pixel / info.width);
  }
  return { count, x: box.x + sumX / count, y: box.y + sumY / count };
}

export async function writeImage(file: string, background: string) {
  await sharp({ create: { width: 64, height: 64, channels: 3, background } })
    .png()
    .toFile(file);
  return file;
}

export async function showPanel(page: Page, title: string) {
  await page.locator('.dock-tab').getByText(title, { exact: true }).click();
  await settle(page);
}
