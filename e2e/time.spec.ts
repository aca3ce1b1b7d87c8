import { chooseMenu, field, row, select, typeInto } from './support/editorPage';
import { expect, settle, test } from './support/fixtures';

test('the time bar keys, scrubs and plays', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  const bar = page.getByRole('group', { name: 'Time bar' });
  const button = (name) => bar.getByRole('button', { name, exact: true });
  const playhead = bar.getByRole('slider', { name: 'Playhead' });
  const expectFrame = (frame) => expect(playhead).toHaveAttribute('aria-valuenow', `${frame}`);
  const enter = async (name, text) => {
    await bar.getByRole('spinbutton', { name }).fill(text);
    await page.keyboard.press('Enter');
    await settle(page);
  };

  await page.getByRole('toolbar').getByRole('button', { name: /Cube/ }).click();
  await expect(row(page, 'Cube')).toHaveAttribute('aria-selected', 'true');
  await button('Key Selection').click();
  await expect(button('Next Key')).toBeEnabled();
  await button('Auto-Key').click();
  await expect(button('Auto-Key')).toHaveAttribute('aria-pressed', 'true');
  await enter('Current Frame', '1.0s + 30');
  await expectFrame(60);

  // A draft is keyed at the frame where it was typed.
  await typeInto(page, 'Position X', '4', null);
  await playhead.click();
  await expectFrame(45);
  await page.keyboard.press(']');
  await expectFrame(60);
  await expect(field(page, 'Position X')).toHaveValue('4');
  await page.keyboard.press('ArrowLeft');
  await expectFrame(59);

  await enter('Range End', '10');
  await expect(playhead).toHaveAttribute('aria-valuemax', '10');
  await button('Loop').click();
  await expect(button('Loop')).toHaveAttribute('aria-pressed', 'false');
  await button('Go to Start').click();
  await expectFrame(0);
  await expect(field(page, 'Position X')).toHaveValue('0');
  await select(page, 'Cube');
  await page.keyboard.press('Space');
  await expectFrame(10);
  await expect(row(page, 'Cube')).toHaveAttribute('aria-selected', 'true');
  await expect(button('Play')).toHaveAttribute('aria-pressed', 'false');

  await chooseMenu(page, 'Edit', /^Undo Range End/);
  await expect(playhead).toHaveAttribute('aria-valuemax', '90');
  await chooseMenu(page, 'Animate', 'Remove Animation');
  await expect(button('Next Key')).toBeDisabled();
});
