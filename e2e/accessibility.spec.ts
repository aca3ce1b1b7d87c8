import AxeBuilder from '@axe-core/playwright';
import { attributes, chooseMenu, openExample, select, showPanel } from './support/editorPage';
import { expect, test } from './support/fixtures';

test('the whole window has no serious violation in either theme', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  const check = async (screen: string) => {
    const { violations } = await new AxeBuilder({ page })
      .options({ resultTypes: ['violations'] })
      .analyze();
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect
      .soft(
        serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        screen,
      )
      .toEqual([]);
  };
  await expect(page.getByRole('region', { name: 'Start' })).toBeVisible();
  await check('start');
  await openExample(page);
  await select(page, 'Copper Plinth', 'Ochre Plinth');
  await check('dark');
  await chooseMenu(page, 'Window', 'Light Theme');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await showPanel(page, 'Materials');
  await check('light');
  await attributes(page).getByRole('button', { name: 'Edit user data' }).click();
  await attributes(page).getByRole('button', { name: 'Add' }).click();
  await page.getByRole('menuitem', { name: 'Number' }).click();
  await expect(attributes(page).getByRole('textbox', { name: 'Key' })).toBeVisible();
  await check('user data');
});
