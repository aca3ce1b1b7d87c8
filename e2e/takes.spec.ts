import { field, menuItem, row, showPanel } from './support/editorPage';
import { expect, test } from './support/fixtures';

test('a take holds an edit, which the panel lists, moves and pushes', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  const tree = page.getByRole('tree', { name: 'Takes' });
  const take = (name: string) => tree.getByRole('treeitem', { name, exact: true });
  const picker = page.getByRole('button', { name: /^Take:/ });
  const overrides = page.getByRole('grid', { name: 'Overrides' }).getByRole('row');
  const size = field(page, 'Size X');
  await page.getByRole('button', { name: 'Create Cube' }).click();
  await expect(row(page, 'Cube')).toBeVisible();
  await showPanel(page, 'Takes');

  await page.getByRole('button', { name: 'New Take' }).click();
  await tree.getByRole('textbox', { name: 'Name' }).fill('Wide');
  await page.keyboard.press('Enter');
  await expect(picker).toHaveText('Take: Wide');
  await size.fill('3');
  await size.press('Enter');
  await expect(overrides).toHaveText([/Cube.*Size X.*3 m/]);

  await tree.press('ControlOrMeta+d');
  await expect(picker).toHaveText('Take: Wide 2');
  await take('Wide 2').dragTo(take('Wide'));
  await expect(take('Wide 2')).toHaveAttribute('aria-level', '3');
  await tree.press('Alt+Shift+ArrowLeft');
  await expect(take('Wide 2')).toHaveAttribute('aria-level', '2');

  await picker.click();
  await menuItem(page, 'Main').click();
  await expect(size).toHaveValue(/^1/);
  await take('Wide').click();
  await expect(size).toHaveValue(/^3/);
  await overrides.getByRole('button', { name: 'Push to Parent' }).click();
  await expect(overrides).toHaveCount(0);
  await tree.press('Delete');
  await expect(picker).toHaveText('Take: Main');
  await expect(size).toHaveValue(/^3/);
});
