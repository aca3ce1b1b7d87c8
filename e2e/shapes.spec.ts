import { attributes, chooseMenu, field, row } from './support/editorPage';
import { expect, test } from './support/fixtures';

test('a spline is edited point by point, and lathed from a flyout by keyboard', async ({
  launch,
}) => {
  const { page } = await launch({ webgl: false });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const item = (name: string) => page.getByRole('menuitem', { name, exact: true });
  await chooseMenu(page, 'Create', 'Spline');
  await button('Add Point').click();
  await field(page, 'Point 5 Y').fill('2');
  await field(page, 'Point 5 Y').press('Enter');
  await button('Remove Point').click();
  await item('Point 1').click();
  await expect(field(page, 'Point 5 Y')).toBeHidden();
  await expect(field(page, 'Point 4 Y')).toHaveValue('2');
  await button('Undo').click();
  await expect(field(page, 'Point 5 Y')).toHaveValue('2');

  await button('Create Extrude').press('ArrowRight');
  await expect(button('More Generators')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(item('Extrude')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(item('Lathe')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(row(page, 'Spline')).toHaveAttribute('aria-level', '2');
  await expect(attributes(page).getByRole('heading').first()).toContainText('Lathe');
  await expect(page.getByText('4,608 triangles')).toBeVisible();
});
