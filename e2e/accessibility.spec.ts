import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import {
  attributes,
  centreOf,
  chooseMenu,
  openExample,
  row,
  select,
  showPanel,
  writeImage,
} from './support/editorPage';
import { dropFiles, expect, settle, test } from './support/fixtures';

test('the whole window has no serious violation in either theme', async ({ launch, scratch }) => {
  const { page } = await launch({ webgl: false });
  const check = async (screen: string, part = 'html') => {
    await settle(page);
    // Progress fades in, and has too little contrast on the way.
    await expect(page.locator('.status-task')).toHaveCount(0);
    const { violations } = await new AxeBuilder({ page })
      .include(part)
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

  const red = await writeImage(path.join(scratch, 'red.png'), '#c80000');
  const blue = await writeImage(path.join(scratch, 'blue.png'), '#0000c8');
  await dropFiles(page, [red], await centreOf(row(page, 'Floor')));
  await showPanel(page, 'Assets');
  await page.getByRole('grid', { name: 'Assets' }).getByText('red.png').click();
  await showPanel(page, 'Picture Viewer');
  const viewer = page.getByRole('region', { name: 'Picture Viewer' });
  await dropFiles(page, [red, blue], await centreOf(viewer));
  await viewer.getByRole('button', { name: 'Compare with blue.png' }).click();
  await expect(viewer.locator('.picture-wipe')).toBeAttached();
  const panels = '.picture-viewer, .panel.assets';
  await expect(page.locator(panels)).toHaveCount(2);
  await check('pictures, light', panels);
  await chooseMenu(page, 'Window', 'Light Theme');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await check('pictures, dark', panels);
});
