import { attributes, centreOf, chooseMenu, row, typeInto, viewport } from './support/editorPage';
import { expect, test } from './support/fixtures';

test('a Cloner is drawn, picked by a copy, refused past its limit and made editable', async ({
  launch,
}) => {
  const { page } = await launch();
  await chooseMenu(page, 'Create', 'Cube');
  await expect(row(page, 'Cube')).toHaveAttribute('aria-selected', 'true');
  await chooseMenu(page, 'Create', 'Cloner');
  await expect(page.getByText('108 triangles')).toBeVisible();

  await typeInto(page, 'Count X', '1000000');
  await expect(attributes(page).getByText('More than 500,000 copies')).toBeVisible();
  await page.getByRole('toolbar').getByRole('button', { name: /Undo/ }).click();
  await expect(page.getByText('108 triangles')).toBeVisible();

  await row(page, 'Cube').click({ position: { x: 120, y: 11 } });
  await expect(row(page, 'Cube')).toHaveAttribute('aria-selected', 'true');
  const { x, y } = await centreOf(viewport(page));
  await page.mouse.click(x - 60, y + 30);
  await expect(row(page, 'Cloner')).toHaveAttribute('aria-selected', 'true');

  await page.keyboard.press('c');
  await expect(page.getByText('1 of 10 selected')).toBeVisible();
  await expect(page.getByText('108 triangles')).toBeVisible();
});
