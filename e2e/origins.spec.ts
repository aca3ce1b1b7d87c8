import { attributes, chooseMenu, field, menuItem, typeInto } from './support/editorPage';
import { expect, test } from './support/fixtures';

test('the Attribute Manager keys and drives parameters', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  const button = (name: string) => attributes(page).getByRole('button', { name, exact: true });
  const labels = attributes(page).locator('.parameter-label');
  const label = (text: string) => labels.getByText(text, { exact: true });
  await chooseMenu(page, 'Create', 'Cube');

  await button('Key Position').press('Enter');
  await expect(button('Key Position')).toHaveAttribute('aria-pressed', 'true');
  await typeInto(page, 'Position X', '2');
  await expect(button('Key Position')).toHaveAttribute('title', 'Changed, and not keyed yet');
  await button('Key Position').click({ modifiers: ['ControlOrMeta', 'Shift'] });
  await expect(button('Key Position')).toHaveAttribute('title', 'Not animated');

  await typeInto(page, 'Size X', '=position.x * nope');
  await expect(page.locator('.field-error')).toContainText('"nope" is no parameter');
  await field(page, 'Size X').fill('=position.x * 3');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Size X')).toHaveValue('6');
  await field(page, 'Size X').click();
  await expect(field(page, 'Size X')).toHaveValue('=position.x * 3');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Size X')).toHaveValue('6');

  await label('Size').dragTo(label('Scale'));
  await expect(field(page, 'Scale X')).toHaveValue('6');
  await button('Formula of Scale').click();
  const formula = attributes(page).getByRole('textbox', { name: 'Scale formula' });
  await expect(formula).toBeFocused();
  await expect(formula).toHaveValue('=size');
  await formula.fill('=size / 2');
  await formula.press('Enter');
  await expect(field(page, 'Scale X')).toHaveValue('3');

  await button('Filter').click();
  await button('Animated').click();
  await expect(labels).toHaveText(['Scale', 'Size']);
  await label('Scale').click({ button: 'right' });
  await menuItem(page, 'Remove Formula').click();
  await expect(button('Key Scale')).toHaveAttribute('aria-pressed', 'false');
});
