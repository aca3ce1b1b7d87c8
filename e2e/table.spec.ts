import fs from 'node:fs';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { dragBy, field, openExample, row, select } from './support/editorPage';
import { chooseFile, expect, settle, test } from './support/fixtures';

const grid = (page: Page) => page.getByRole('grid', { name: 'Attribute Table' });
const header = (page: Page, name: string) =>
  grid(page).getByRole('columnheader', { name, exact: true });
const cell = (page: Page, index: number, column: number) =>
  grid(page)
    .locator(`[aria-rowindex="${index + 2}"]`)
    .getByRole('gridcell')
    .nth(column);

async function seriousViolations(page: Page, selector: string) {
  await settle(page);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(selector).analyze();
  return violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
}

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test('cells are edited as in a spreadsheet', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  const active = grid(page).getByRole('spinbutton');
  await cell(page, 0, 1).click();
  await page.keyboard.type('5\n6\n');
  await expect(cell(page, 0, 1)).toHaveText('5 m');
  await expect(cell(page, 1, 1)).toHaveText('6 m');

  await press(page, 'Shift+ArrowUp', 'Shift+ArrowUp');
  await page.keyboard.type('num*2+tot\n');
  await expect(cell(page, 1, 1)).toHaveText('5 m');
  await expect(active).toHaveValue('7');
  await dragBy(page, active, 50);
  await page.mouse.up();
  await expect(cell(page, 0, 1)).toHaveText('3.5 m');
  await press(page, 'Escape', 'ControlOrMeta+z');
  await expect(cell(page, 0, 1)).toHaveText('3 m');

  await press(
    page,
    'ControlOrMeta+c',
    'ControlOrMeta+Home',
    'ArrowRight',
    'Tab',
    'ControlOrMeta+v',
  );
  await expect(cell(page, 2, 2)).toHaveText('7 m');
  await press(page, 'Shift+ArrowDown', 'ControlOrMeta+d');
  await expect(cell(page, 1, 2)).toHaveText('3 m');
  await press(page, 'Delete');
  await expect(cell(page, 1, 2)).toHaveText('0 m');
  await expect(row(page, 'Gallery')).toBeVisible();
  await press(page, '9', 'Escape', 'ArrowDown');
  await expect(active).toHaveValue('0');
  await press(page, 'F2', '4', 'Enter');
  await expect(cell(page, 1, 2)).toHaveText('4 m');
  await expect(cell(page, 0, 2)).toHaveText('0 m');

  for (const theme of ['light', 'dark']) {
    await page.evaluate(`document.documentElement.dataset.theme = '${theme}'`);
    expect(await seriousViolations(page, '.table-panel')).toEqual([]);
  }
});

test('columns, sorting, the selection and CSV', async ({ launch, scratch }) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Copper Plinth', 'Ochre Plinth');
  await page.getByRole('button', { name: 'Selected', exact: true }).click();
  await expect(grid(page)).toHaveAttribute('aria-rowcount', '3');
  await header(page, 'Name').click();
  await header(page, 'Name').click();
  await expect(cell(page, 0, 0)).toHaveText('Ochre Plinth');

  await header(page, 'Material').dragTo(header(page, 'Position X'));
  await expect(grid(page).getByRole('columnheader').nth(1)).toHaveText('Material');
  await header(page, 'Position Y').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Remove Column' }).click();
  await expect(header(page, 'Position Y')).toBeHidden();
  await page.getByRole('button', { name: 'Columns' }).click();
  await page.getByRole('menuitem', { name: 'Coordinates' }).click();
  await page.getByRole('menuitem', { name: 'Scale' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Scale', exact: true }).press('Enter');
  await expect(header(page, 'Scale Z')).toBeAttached();
  await settle(page);
  const { width } = (await header(page, 'Name').boundingBox())!;
  await dragBy(page, header(page, 'Name').locator('.table-resize'), 40);
  await page.mouse.up();
  await expect(header(page, 'Name')).toHaveCSS('width', `${Math.round(width) + 40}px`);

  const file = path.join(scratch, 'plinths.csv');
  const choose = async (name: string) => {
    await page.getByRole('button', { name: 'CSV' }).click();
    await page.getByRole('menuitem', { name }).click();
    await chooseFile(page, file);
  };
  await choose('Export CSV…');
  await expect(page.getByText('Exported 2 rows')).toBeVisible();
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(',0.85,', ',2,'));
  await choose('Import CSV…');
  const preview = page.getByRole('dialog', { name: 'Import plinths.csv' });
  await expect(preview.getByRole('cell')).toHaveText(['Ochre Plinth', 'Position X', '0.85', '2']);
  expect(await seriousViolations(page, '.table-preview')).toEqual([]);
  await preview.getByRole('button', { name: 'Apply' }).click();
  await select(page, 'Ochre Plinth');
  await expect(field(page, 'Position X')).toHaveValue('2');
});
