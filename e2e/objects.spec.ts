import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { centreOf, chooseMenu, openExample, row, select } from './support/editorPage';
import { expect, settle, test } from './support/fixtures';

const outline = (page: Page) =>
  page
    .getByRole('treeitem')
    .evaluateAll((rows) =>
      rows.map((each) => '-'.repeat(Number(each.ariaLevel) - 1) + each.ariaLabel).join(' '),
    );

/** The caller lets go. */
async function dragTo(page: Page, from: Locator, to: Locator, dy = 0) {
  const [start, end] = [await centreOf(from), await centreOf(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y + dy, { steps: 4 });
  await page.mouse.move(end.x + 1, end.y + dy);
}

async function expectAccessible(page: Page, selector: string) {
  await settle(page);
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

test('rows are dragged, painted, grouped and renamed, and history goes back', async ({
  launch,
}) => {
  const { page } = await launch({ webgl: false });
  for (const name of ['Cube', 'Sphere', 'Plane']) await chooseMenu(page, 'Create', name);
  const expectOutline = (text: string) => expect.poll(() => outline(page)).toBe(text);

  await dragTo(page, row(page, 'Sphere'), row(page, 'Cube'));
  await expect(row(page, 'Cube')).toHaveAttribute('data-side', 'last');
  await page.mouse.up();
  await expectOutline('Cube -Sphere Plane');
  await expect(row(page, 'Plane')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.down('Control');
  await dragTo(page, row(page, 'Plane'), row(page, 'Sphere'), -8);
  await page.mouse.up();
  await page.keyboard.up('Control');
  await expectOutline('Cube -Plane -Sphere Plane');
  await page.keyboard.press('Alt+Shift+ArrowDown');
  await expectOutline('Cube -Sphere -Plane Plane');

  const dots = page.locator('[data-switch="render"]');
  await dragTo(page, dots.nth(1), dots.nth(3));
  await page.mouse.up();
  await expect(page.locator('[data-switch="render"][data-state="off"]')).toHaveCount(3);

  await row(page, 'Cube').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Group', exact: true }).click();
  await expectOutline('Group -Cube --Sphere --Plane Plane');
  await row(page, 'Group').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename', exact: true }).click();
  await expect(page.getByRole('tree').getByRole('textbox')).toBeFocused();
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'いす', selectionStart: 2, selectionEnd: 2 });
  await input.send('Input.insertText', { text: '椅子' });
  await page.keyboard.press('Enter');

  await select(page, 'Cube', 'Sphere');
  await page.keyboard.press('Shift+F2');
  await page.getByLabel('Pattern').fill('{name}{nn}');
  await expect(page.getByRole('list', { name: 'Preview' })).toContainText('Sphere02');
  await expectAccessible(page, '.batch-rename');
  await page.keyboard.press('Enter');
  await expectOutline('椅子 -Cube01 --Sphere02 --Plane Plane');

  await page.getByRole('tab', { name: 'History' }).click();
  const steps = page.getByRole('listbox', { name: 'History' }).getByRole('option');
  await expect(steps.last()).toHaveText('Batch Rename');
  await expectAccessible(page, '.history');
  await steps.filter({ hasText: 'Create Plane' }).click();
  await page.getByRole('tab', { name: 'Objects' }).click();
  await expectOutline('Cube Sphere Plane');
});

test('tags are dragged, and layers solo and lock', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  const tags = row(page, 'Gallery').locator('.tag-chip');
  await dragTo(page, page.locator('.tag-chip').first(), row(page, 'Gallery'));
  await page.mouse.up();
  await expect(tags).toHaveCount(1);

  await select(page, 'Gallery');
  await page.getByRole('tab', { name: 'Layers' }).click();
  await page.getByRole('button', { name: 'New from Selection' }).click();
  const layers = page.getByRole('grid', { name: 'Layers' });
  await layers.getByRole('textbox').fill('Set');
  await page.keyboard.press('Enter');
  await page.keyboard.press('l');
  await layers.getByRole('button', { name: 'Solo' }).click();
  await expect(layers.getByRole('button', { pressed: true })).toHaveCount(2);
  await expectAccessible(page, '[aria-label="Layers"]');
  await page.getByRole('tab', { name: 'Objects' }).click();
  await expect(row(page, 'Gallery')).toHaveAttribute('aria-description', /on locked layer Set/);
  await expect(row(page, 'Gallery')).toHaveAttribute('aria-selected', 'false');
  await expect(page.getByRole('treeitem', { level: 1 })).toHaveCount(1);
  for (const theme of ['dark', 'light']) {
    await page.locator('html').evaluate((root, name) => (root.dataset.theme = name), theme);
    await expectAccessible(page, '.objects');
  }
  await row(page, 'Gallery').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Unlock Set' }).click();
  await select(page, 'Gallery');
});
