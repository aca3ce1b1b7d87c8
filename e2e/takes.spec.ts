import { existsSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import {
  attributes,
  chooseMenu,
  field,
  menuItem,
  row,
  select,
  showPanel,
  typeInto,
} from './support/editorPage';
import { chooseFile, expect, settle, test } from './support/fixtures';

/** How many pixels are plainly red, and how many plainly blue. */
async function countColors(file: string) {
  const pixels = await sharp(file).removeAlpha().raw().toBuffer();
  const counts = { red: 0, blue: 0 };
  for (let at = 0; at < pixels.length; at += 3) {
    if (pixels[at] > pixels[at + 2] + 60) counts.red++;
    if (pixels[at + 2] > pixels[at] + 60) counts.blue++;
  }
  return counts;
}

test('takes, a key and a driver are made, saved, reopened and rendered', async ({
  launch,
  scratch,
}) => {
  test.slow();
  const { page } = await launch();
  const tree = page.getByRole('tree', { name: 'Takes' });
  const take = (name: string) => tree.getByRole('treeitem', { name, exact: true });
  const picker = page.getByRole('button', { name: /^Take:/ });
  const overrides = page.getByRole('grid', { name: 'Overrides' }).getByRole('row');
  const size = field(page, 'Size X');
  const button = (name: string) => attributes(page).getByRole('button', { name, exact: true });
  const addTake = async (name: string) => {
    await page.getByRole('button', { name: 'New Take' }).click();
    await tree.getByRole('textbox', { name: 'Name' }).fill(name);
    await page.keyboard.press('Enter');
    await expect(picker).toHaveText(`Take: ${name}`);
  };
  const goToFrame = async (frame: string) => {
    await page.getByRole('spinbutton', { name: 'Current Frame' }).fill(frame);
    await page.keyboard.press('Enter');
    const playhead = page.getByRole('slider', { name: 'Playhead' });
    await expect(playhead).toHaveAttribute('aria-valuenow', frame);
    await settle(page);
  };
  await page.getByRole('button', { name: 'Create Cube' }).click();
  await expect(row(page, 'Cube')).toBeVisible();
  await showPanel(page, 'Takes');

  await addTake('Wide');
  await size.fill('3');
  await size.press('Enter');
  await expect(overrides).toHaveText([/Cube.*Size X.*3 m/]);

  await tree.press('ControlOrMeta+d');
  await expect(picker).toHaveText('Take: Wide 2');
  await take('Wide 2').dragTo(take('Wide'));
  await expect(take('Wide 2')).toHaveAttribute('aria-level', '3');
  await take('Wide').locator('.tree-fold').click();
  await expect(picker).toHaveText('Take: Wide');
  await expect(take('Wide 2')).toBeHidden();
  await tree.press('ArrowRight');
  await take('Wide 2').click();
  await expect(picker).toHaveText('Take: Wide 2');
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
  await take('Wide 2').click();
  await expect(picker).toHaveText('Take: Wide 2');
  await tree.press('Delete');
  await expect(picker).toHaveText('Take: Main');

  // The cube's width follows user data, which is keyed from 0.2 to 1.
  await button('Edit user data').click();
  await button('Add').click();
  await menuItem(page, 'Number').click();
  await attributes(page).getByRole('textbox', { name: 'Name' }).fill('Span');
  await page.keyboard.press('Enter');
  await expect(attributes(page).getByRole('textbox', { name: 'Key' })).toHaveValue('user.span');
  await button('Done').click();
  for (const [frame, span] of Object.entries({ 0: '0.2', 30: '1' })) {
    await goToFrame(frame);
    await typeInto(page, 'Span', span);
    await button('Key Span').click();
    await expect(button('Key Span')).toHaveAttribute('aria-pressed', 'true');
  }
  await typeInto(page, 'Size X', '=user.span * 2');
  await expect(size).toHaveValue('2');

  await page.getByRole('button', { name: 'Render Settings of This Take' }).click();
  await typeInto(page, 'Render Width', '64');
  await typeInto(page, 'Render Height', '48');
  await typeInto(page, 'Render Samples', '1');

  await showPanel(page, 'Materials');
  await page.getByRole('button', { name: 'New material' }).click();
  const color = attributes(page).getByRole('textbox', { name: /^Base Color( hex)?$/i });
  await expect(color).toBeVisible();
  await page.getByRole('button', { name: 'Material actions' }).click();
  await menuItem(page, /^Apply to/).click();
  await settle(page);
  for (const [name, hex] of Object.entries({ Red: '#FF0000', Blue: '#0000FF' })) {
    await addTake(name);
    await color.fill(hex);
    await color.press('Enter');
    await expect(overrides).toHaveText([/Base Color/]);
  }

  await chooseMenu(page, 'File', 'Save As…');
  await chooseFile(page, path.join(scratch, 'box.plinth'));
  await expect(page).toHaveTitle('box.plinth – Plinth');
  await chooseMenu(page, 'File', 'New');
  await expect(take('Red')).toBeHidden();
  await chooseMenu(page, 'File', 'Open…');
  await chooseFile(page, path.join(scratch, 'box.plinth'));
  await expect(take('Red')).toBeVisible();
  await showPanel(page, 'Objects');
  await select(page, 'Cube');
  await expect(size).toHaveValue('0.4');

  const renderAt = async (frame: string, suffix: string) => {
    await showPanel(page, 'Viewport');
    await goToFrame(frame);
    await chooseMenu(page, 'Render', 'Render All Takes…');
    await chooseFile(page, scratch);
    const files = ['Main', 'Red', 'Blue'].map((name) =>
      path.join(scratch, `box-${name}${suffix}.png`),
    );
    await expect.poll(() => files.every(existsSync), { timeout: 60_000 }).toBe(true);
    await expect(page.getByText('Rendered 3 takes')).toBeVisible();
    const [main, red, blue] = await Promise.all(files.map(countColors));
    expect([main.red, main.blue, red.blue, blue.red]).toEqual([0, 0, 0, 0]);
    return [red.red, blue.blue];
  };
  const narrow = await renderAt('0', '');
  const wide = await renderAt('30', '_2');
  expect(Math.min(...narrow)).toBeGreaterThan(10);
  expect(Math.min(...wide)).toBeGreaterThan(Math.max(...narrow) * 1.5);
});
