import fs from 'node:fs';
import path from 'node:path';
import {
  attributes,
  chooseMenu,
  dragBy,
  field,
  openExample,
  row,
  select,
  showPanel,
  typeInto,
} from './support/editorPage';
import { expect, settle, test } from './support/fixtures';

async function choose(page, name: string, option: string) {
  await page.getByRole('combobox', { name }).click();
  await page.getByRole('option', { name: option }).click();
}

const column = (page, name: string) => page.getByRole('columnheader', { name });
const materials = (page) => page.getByRole('listbox', { name: 'Materials' });

test('preferences, shortcuts and layouts apply at once and outlast a restart', async ({
  launch,
  userData,
}) => {
  const { page, stop } = await launch({ webgl: false });
  const stored = (file: string) => () =>
    fs.existsSync(path.join(userData, file))
      ? fs.readFileSync(path.join(userData, file), 'utf8')
      : '';
  await openExample(page);
  await select(page, 'Floor');
  await chooseMenu(page, 'Edit', 'Preferences');
  await choose(page, 'Lengths', 'Centimetres');
  await expect(field(page, 'Width')).toHaveValue('300');
  await expect(page.getByRole('gridcell', { name: '0 m', exact: true })).toHaveCount(0);
  await choose(page, 'Theme', 'Light');
  await choose(page, 'UI Scale', '125%');
  await expect.poll(async () => (await row(page, 'Floor').boundingBox())?.height).toBe(27.5);
  await page
    .getByRole('dialog', { name: 'Preferences' })
    .getByRole('button', { name: 'Close' })
    .click();
  await settle(page);
  const { x } = await attributes(page).boundingBox();
  await dragBy(page, page.locator('.dv-horizontal > .dv-sash-container > .dv-sash').last(), -100);
  await page.mouse.up();
  await expect.poll(async () => (await attributes(page).boundingBox()).x).toBeCloseTo(x - 100, -1);
  await typeInto(page, 'Width', '1m+20');
  await expect(field(page, 'Width')).toHaveValue('120');

  await chooseMenu(page, 'Edit', 'Shortcuts…');
  await page.getByRole('button', { name: 'Shortcut of Cube' }).click();
  await page.keyboard.press('ControlOrMeta+d');
  await expect(page.getByText('was taken from Duplicate')).toBeVisible();
  await page.getByRole('button', { name: 'Done' }).click();

  await column(page, 'Rotation Y').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Remove Column' }).click();
  await showPanel(page, 'Materials');
  await chooseMenu(page, 'Window', 'Save Layout As…');
  await page.getByRole('dialog', { name: 'Save Layout' }).getByRole('textbox').fill('Shading');
  await page.keyboard.press('Enter');
  await expect.poll(stored('layouts.json')).toContain('Shading');
  await expect.poll(stored('settings.json')).toContain('create.cube');
  await stop();

  const { page: later } = await launch({ webgl: false });
  await openExample(later);
  await expect(later.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(materials(later)).toBeVisible();
  await chooseMenu(later, 'Window', 'Reset Layout');
  await expect(materials(later)).toBeHidden();
  await expect(column(later, 'Rotation Y')).toBeVisible();
  await chooseMenu(later, 'Window', 'Layout: Shading');
  await expect(materials(later)).toBeVisible();
  await later.keyboard.press('ControlOrMeta+d');
  await expect(field(later, 'Size X')).toHaveValue('100');
  await showPanel(later, 'Attribute Table');
  await expect(column(later, 'Scale X')).toBeVisible();
  await expect(column(later, 'Rotation Y')).toBeHidden();
});

test('a script is one undo step, and a failed one leaves no trace', async ({
  launch,
  userData,
}) => {
  fs.writeFileSync(
    path.join(userData, 'layouts.json'),
    '{"version":1,"named":[],"current":{"dock":"{\\"grid\\":7}","dialogs":{}}}',
  );
  const { page } = await launch({ webgl: false });
  await chooseMenu(page, 'Plugins', 'Script Manager');
  const dialog = page.getByRole('dialog', { name: 'Script Manager' });
  const output = dialog.getByRole('textbox', { name: 'Output' });
  const run = () => dialog.getByRole('button', { name: 'Run', exact: true }).click();
  await run();
  await expect(output).toHaveText(/Added 5 cubes.*Done/s);
  await expect(page.getByRole('treeitem')).toHaveCount(5);

  await dialog.getByRole('textbox', { name: 'Script' }).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('throw new Error("no luck");');
  await run();
  await expect(output).toContainText(/nothing was changed: no luck.*script\.ts:\d+/);
  await expect(page.getByRole('treeitem')).toHaveCount(5);
  await dialog.getByRole('button', { name: 'Undo Typing' }).click();
  await expect(dialog.getByRole('button', { name: 'Redo Typing' })).toBeEnabled();
  await expect(dialog.getByRole('textbox', { name: 'Script' })).not.toContainText('no luck');
  await page.getByRole('toolbar', { name: 'Tools' }).getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('treeitem')).toHaveCount(0);
});

test('the Edit menu copies the value or the cells that were clicked last', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openExample(page);
  await select(page, 'Floor');
  await typeInto(page, 'Width', '7');
  await attributes(page).getByText('Width', { exact: true }).click();
  await chooseMenu(page, 'Edit', 'Copy');
  await attributes(page).getByText('Height', { exact: true }).click();
  await chooseMenu(page, 'Edit', 'Paste');
  await expect(field(page, 'Height')).toHaveValue('7');
  await expect(attributes(page)).toHaveCount(1);

  const cell = (index: number) => page.getByRole('row').nth(index).getByRole('gridcell').nth(1);
  await cell(2).click();
  await chooseMenu(page, 'Edit', 'Copy');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('-0.85');
  await cell(1).click();
  await chooseMenu(page, 'Edit', 'Paste');
  await expect(cell(1).getByRole('spinbutton')).toHaveValue('-0.85');
});

test('the manual is read in a panel, and the keyboard goes from panel to panel', async ({
  launch,
}) => {
  const { page } = await launch({ webgl: false });
  const manual = page.getByRole('article', { name: 'Manual' });
  await chooseMenu(page, 'Help', 'Tutorial');
  await expect(manual).toBeFocused();
  const picture = manual.getByRole('img').first();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await manual.getByRole('link', { name: 'Animation' }).click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText(/^Animation/);
  await page.getByRole('button', { name: 'Last Page' }).click();
  await expect(picture).toBeVisible();
  await chooseMenu(page, 'Help', 'Keys and Mouse');
  await expect(manual.getByRole('heading', { name: 'Shortcuts', exact: true })).toBeInViewport();
  await page.getByRole('button', { name: 'Close Manual' }).click();
  await expect(manual).toBeHidden();

  await chooseMenu(page, 'Create', 'Cube');
  await chooseMenu(page, 'Window', 'Objects');
  const tree = page.getByRole('tree', { name: 'Objects' });
  await expect(tree).toBeFocused();
  await page.keyboard.press('F6');
  await expect(page.getByRole('searchbox', { name: 'Search parameters' })).toBeFocused();
  await page.keyboard.press('Shift+F6');
  await expect(tree).toBeFocused();

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Commands' }).fill('new take');
  await page.getByRole('option', { name: /^New Take/ }).click();
  await expect(page.getByRole('tree', { name: 'Takes' }).getByRole('textbox')).toBeFocused();
});
