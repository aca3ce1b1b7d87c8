import {
  attributes,
  chooseMenu,
  field,
  menuItem,
  openExample,
  row,
  select,
  showPanel,
  typeInto,
} from './support/editorPage';
import { expect, test } from './support/fixtures';

const button = (page, name: string) =>
  attributes(page).first().getByRole('button', { name, exact: true });
const label = (page, text: string) =>
  attributes(page).locator('.parameter-label').getByText(text, { exact: true });

test('search, the changed filter, history, the lock and a second manager', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await showPanel(page, 'Materials');
  await page.getByRole('option', { name: 'Copper' }).click();
  await page.getByRole('searchbox', { name: 'Search parameters' }).fill('rough');
  await expect(attributes(page).locator('.parameter-label')).toHaveText([
    'Roughness',
    'Metal/Rough Map',
    'Coat Roughness',
    'Coat Rough Map',
    'Sheen Roughness',
    'Sheen Rough Map',
  ]);
  await page.keyboard.press('Escape');
  await select(page, 'Floor');
  await button(page, 'Filter').click();
  await expect(attributes(page).locator('.parameter-label')).toHaveText([
    'Name',
    'Width',
    'Height',
  ]);
  await button(page, 'Filter').click();

  await button(page, 'Back').click();
  await expect(attributes(page).getByRole('heading')).toContainText('Copper');
  await button(page, 'Forward').click();
  await button(page, 'Lock').click();
  await row(page, 'Gallery').click();
  await expect(row(page, 'Gallery')).toHaveAttribute('aria-selected', 'true');
  await typeInto(page, 'Width', '7');
  await button(page, 'New manager').click();
  const second = page.getByRole('region', { name: 'Attributes 2' });
  const first = page.getByRole('region', { name: 'Attributes', exact: true });
  await first.getByRole('button', { name: 'Lock' }).click();
  await expect(first.getByRole('heading')).toContainText('Gallery');
  await expect(second.getByRole('spinbutton', { name: 'Width', exact: true })).toHaveValue('7');
  await second.getByRole('button', { name: 'Close manager' }).click();

  await chooseMenu(page, 'Render', 'Render Settings');
  await expect(field(page, 'Render Width')).toHaveValue('1920');
});

test('several parameters, copy and paste, presets, a switched gadget and an unfolded link', async ({
  launch,
}) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Copper Plinth');
  await field(page, 'Scale X').click({ modifiers: ['ControlOrMeta'] });
  await field(page, 'Scale Z').click({ modifiers: ['ControlOrMeta'] });
  await typeInto(page, 'Scale X', '2');
  await expect(field(page, 'Scale Z')).toHaveValue('2');
  await expect(field(page, 'Scale Y')).toHaveValue('1');

  await label(page, 'Scale').click();
  await page.keyboard.press('ControlOrMeta+c');
  await label(page, 'Size').click({ button: 'right' });
  await menuItem(page, 'Paste').click();
  await expect(field(page, 'Size Z')).toHaveValue('2');

  await button(page, 'Presets').click();
  await menuItem(page, 'Save Preset…').click();
  await page.getByRole('textbox', { name: 'Preset name' }).fill('Slab');
  await page.keyboard.press('Enter');
  await select(page, 'Ochre Plinth');
  await button(page, 'Presets').click();
  await menuItem(page, 'Slab').click();
  await expect(field(page, 'Size X')).toHaveValue('2');

  await page.keyboard.press('Escape');
  await row(page, 'Ochre Plinth').getByTitle('Plaster').click();
  await button(page, 'Material settings').click();
  await typeInto(page, 'Roughness', '10');
  await showPanel(page, 'Materials');
  await page.getByRole('option', { name: 'Plaster' }).click();
  await expect(field(page, 'Roughness')).toHaveValue('10');

  await attributes(page).getByRole('tab', { name: 'Transparency' }).click();
  await label(page, 'Alpha').click({ button: 'right' });
  await menuItem(page, 'Gadget').click();
  await menuItem(page, 'Dropdown').click();
  await expect(attributes(page).getByRole('combobox', { name: 'Alpha' })).toBeFocused();
});

test('user data is added, set up, used and undone', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Copper Sphere', 'Cobalt Sphere');
  await button(page, 'Edit user data').click();
  await button(page, 'Add').click();
  await menuItem(page, 'Number').click();
  await attributes(page).getByRole('textbox', { name: 'Name' }).fill('Wear');
  await attributes(page).getByRole('radio', { name: 'Percent' }).click();
  await attributes(page).getByRole('radio', { name: 'Slider', exact: true }).click();
  await typeInto(page, 'Default', '35');
  await expect(attributes(page).getByRole('textbox', { name: 'Key' })).toHaveValue('user.wear');
  await button(page, 'Add').click();
  await menuItem(page, 'Group').click();
  const entry = (name: string) => attributes(page).getByRole('option', { name });
  await entry('Wear').dragTo(entry('Group'));
  await expect(attributes(page).getByRole('option')).toHaveText([/^Group/, /^Wear/]);
  await button(page, 'Done').click();

  await expect(field(page, 'Wear')).toHaveValue('35');
  await typeInto(page, 'Wear', 'x+num*500');
  await select(page, 'Cobalt Sphere');
  await expect(field(page, 'Wear')).toHaveValue('100');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Wear')).toHaveValue('35');
});
