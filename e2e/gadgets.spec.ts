import fs from 'node:fs';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { EXAMPLES } from '../app/main/plugins/loading/testing/pluginFiles';
import {
  attributes,
  centreOf,
  chooseMenu,
  dragBy,
  field,
  row,
  select,
  typeInto,
  writeImage,
} from './support/editorPage';
import { dropFiles, expect, settle, test as base } from './support/fixtures';

/** Starts with two objects of the example type, One and Two, of which Two is selected. */
const test = base.extend({
  editor: async ({ launch, userData }, use) => {
    fs.cpSync(
      path.join(EXAMPLES, 'every-gadget.ts'),
      path.join(userData, 'plugins/every-gadget.ts'),
    );
    const { page } = await launch({ webgl: false });
    const named = (role, name) => attributes(page).getByRole(role, { name, exact: true });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    for (const name of ['One', 'Two']) {
      await chooseMenu(page, 'Create', 'Every Gadget');
      await row(page, 'Every Gadget').click({ position: { x: 120, y: 11 } });
      await press('F2');
      await page.keyboard.type(`${name}\n`);
      await expect(row(page, name)).toBeVisible();
    }
    await use({
      page,
      named,
      press,
      undo: () => press('ControlOrMeta+z'),
      show: (tab) => named('tab', tab).click(),
      check: async (name) => {
        await settle(page);
        await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
        const { violations } = await new AxeBuilder({ page })
          .setLegacyMode()
          .include('.gadget-cell, .gadget-popover')
          .analyze();
        expect(
          violations.filter(({ impact }) => impact === 'serious' || impact === 'critical'),
        ).toEqual([]);
      },
    });
  },
});

test('numbers, choices and buttons', async ({
  editor: { page, named, press, undo, show, check },
}) => {
  await show('Object');
  await dragBy(page, field(page, 'Count'), 170);
  await page.mouse.up();
  await expect(field(page, 'Count')).toHaveValue('10');
  await typeInto(page, 'Count', '500');
  await expect(field(page, 'Count')).toHaveValue('100');
  await field(page, 'Blend').locator('..').click();
  await expect(field(page, 'Blend')).toHaveValue('50');
  await typeInto(page, 'Delay Frames', '45');
  await expect(field(page, 'Delay')).toHaveValue('1.5');
  await typeInto(page, 'Frame Offset Y', '20cm');
  await expect(field(page, 'Frame Offset Y')).toHaveValue('0.2');
  await check('numbers');

  await show('Choices');
  await named('checkbox', 'Solid').click();
  await named('combobox', 'Shape').click();
  await expect(page.locator('.dropdown-menu .menu-separator')).toHaveCount(1);
  await page.getByRole('option', { name: 'Light' }).click();
  await expect(named('combobox', 'Shape')).toHaveText('Light');
  await named('radio', 'Satin').click();
  await named('button', 'Coat: Matte').click({ modifiers: ['Shift'] });
  await expect(named('button', 'Coat: Gloss')).toBeFocused();
  await press('Space');
  await expect(named('button', 'Coat: Matte')).toBeVisible();
  await undo();
  await named('button', 'Amounts').click();
  await page.getByRole('menuitem', { name: 'A Dozen' }).click();
  await named('button', 'Add One').click();
  await named('button', 'Add a Cube').click();
  await check('choices');
  await show('Object');
  await expect(field(page, 'Count')).toHaveValue('14');

  await select(page, 'One', 'Two');
  await show('Object');
  for (const name of ['Blend', 'Delay', 'Delay Frames', 'Frame Offset Y'])
    await expect(field(page, name)).toHaveValue('Mixed');
  await expect(field(page, 'Frame Offset X')).toHaveValue('0');
  await show('Choices');
  await expect(named('checkbox', 'Solid')).toHaveAttribute('aria-checked', 'mixed');
  await expect(named('combobox', 'Shape')).toHaveText('Mixed');
  await expect(named('radio', 'Satin')).not.toBeChecked();
  await expect(named('button', 'Coat: Mixed')).toBeVisible();
});

test('text, input methods, dates, files and links', async ({
  editor: { page, named, press, undo, show, check },
  scratch,
}) => {
  await show('Text');
  const [notes, title] = [named('textbox', 'Notes'), named('textbox', 'Title')];
  await notes.click();
  await page.keyboard.type('a\nb');
  await settle(page);
  await expect(named('button', 'Reset Notes')).toHaveCount(0);
  await press('ControlOrMeta+Enter');
  await expect(named('button', 'Reset Notes')).toHaveCount(1);
  await expect(notes).toHaveValue('a\nb');

  const session = await page.context().newCDPSession(page);
  await title.click();
  await session.send('Input.imeSetComposition', {
    text: 'いす',
    selectionStart: 2,
    selectionEnd: 2,
  });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await session.send('Input.insertText', { text: '椅子' });
  await settle(page);
  await expect(named('button', 'Reset Title')).toHaveCount(0);
  await press('Enter');
  await expect(named('button', 'Reset Title')).toHaveCount(1);
  await expect(title).toHaveValue('椅子');

  await named('textbox', 'Due').fill('2024-01-31 2:30 pm');
  await press('Enter');
  await expect(named('textbox', 'Due')).toHaveValue('2024-01-31 14:30:00');
  await named('button', 'Choose Due').click();
  await expect(page.getByRole('gridcell', { name: '31 January 2024' })).toBeFocused();
  await check('calendar');
  await press('PageDown', 'ArrowUp', 'Enter');
  await expect(named('textbox', 'Due')).toHaveValue('2024-02-22 14:30:00');
  await named('textbox', 'Sheet').fill(path.join(scratch, 'a#1.csv'));
  await press('Tab');
  await expect(named('button', 'Reset Sheet')).toHaveCount(1);
  await dropFiles(
    page,
    [await writeImage(path.join(scratch, 'red.png'), 'red')],
    await centreOf(named('textbox', 'Decal')),
  );
  await expect(named('textbox', 'Decal')).toHaveValue('red.png');

  await show('Links');
  const link = named('button', 'Look At');
  const clickRow = (name) => row(page, name).click({ position: { x: 120, y: 11 } });
  await named('button', 'Pick Look At').click();
  await clickRow('One');
  await expect(link).toHaveText('One');
  await expect(named('button', 'Pick Look At')).toHaveAttribute('aria-pressed', 'false');
  await link.press('Delete');
  await expect(link).toHaveText('Drop an object');
  await row(page, 'One').dragTo(named('button', 'Paint'));
  await row(page, 'One').dragTo(link);
  await expect(link).toHaveText('One');
  await expect(named('button', 'Paint')).toHaveText('Drop a material');
  await link.click();
  await page.getByRole('option', { name: 'None' }).click();
  await expect(link).toHaveText('Drop an object');

  const members = named('listbox', 'Members').getByRole('option');
  await row(page, 'One').dragTo(named('group', 'Members'));
  await named('button', 'Pick Members').click();
  await clickRow('Two');
  await press('Escape');
  await expect(named('button', 'Pick Members')).toHaveAttribute('aria-pressed', 'false');
  await expect(members).toHaveText(['One', 'Two']);
  await dragBy(page, members.first(), 0, 22);
  await page.mouse.up();
  await expect(members).toHaveText(['Two', 'One']);
  await check('links');
  await press('Alt+ArrowUp');
  await expect(members).toHaveText(['One', 'Two']);
  await press('Delete');
  await expect(members).toHaveText(['Two']);
  await undo();
  await expect(members).toHaveText(['One', 'Two']);
  await select(page, 'One', 'Two');
  await show('Links');
  await expect(named('group', 'Members')).toHaveText('Mixed');
});

test('colours, gradients and splines', async ({
  editor: { page, named, press, undo, show, check },
}) => {
  await show('Look');
  const inPicker = (role, name) => page.getByRole('dialog').getByRole(role, { name, exact: true });
  await named('textbox', 'Tint').click();
  await page.keyboard.type('#35506b\n');
  await expect(named('textbox', 'Tint')).toHaveValue('#35506B');
  await named('button', 'Pick Tint').click();
  await inPicker('button', '#D64541').click();
  await expect(inPicker('spinbutton', 'Tint Red')).toHaveValue('214');
  await dragBy(page, inPicker('slider', 'Saturation and value'), 30, 20);
  await expect(named('textbox', 'Tint')).not.toHaveValue('#D64541');
  await press('Escape');
  await page.mouse.up();
  await expect(named('textbox', 'Tint')).toHaveValue('#D64541');
  await inPicker('slider', 'Hue').click();
  await expect(inPicker('spinbutton', 'Tint Hue')).toHaveValue('180');
  await inPicker('slider', 'Alpha').press('Shift+ArrowLeft');
  await expect(field(page, 'Tint Alpha')).toHaveValue('90');
  await inPicker('button', 'Add swatch').click();
  await check('picker');
  await inPicker('button', '#41D6D6E6').press('Delete');
  await expect(inPicker('button', '#41D6D6E6')).toHaveCount(0);
  await page.getByRole('dialog').press('Escape');

  const knots = (name) => named('group', name).getByRole('slider');
  await page.locator('.gradient-bar').click();
  await expect(field(page, 'Ramp Knot Position')).toHaveValue(/^(50|49\.\d|50\.\d)$/);
  await expect(named('slider', 'Ramp knot 2')).toBeFocused();
  // The press commits the text, and the drag keeps it.
  await typeInto(page, 'Ramp Knot Position', '30', null);
  const first = await centreOf(named('slider', 'Ramp knot 1'));
  await dragBy(page, named('slider', 'Ramp knot 1'), 0);
  await expect(named('slider', 'Ramp knot 2')).toHaveAttribute('aria-valuenow', '30');
  await page.mouse.move(first.x + 120, first.y, { steps: 5 });
  await page.mouse.up();
  await expect(named('slider', 'Ramp knot 1')).toHaveAttribute('aria-valuenow', '30');
  await expect(named('slider', 'Ramp knot 2')).toBeFocused();
  await undo();
  await expect(named('slider', 'Ramp knot 1')).toHaveAttribute('aria-valuenow', '0');
  await dragBy(page, named('slider', 'Ramp knot 2'), 40);
  await press('Escape');
  await page.mouse.up();
  await expect(field(page, 'Ramp Knot Position')).toHaveValue('30');
  await press('ArrowRight', 'ArrowRight');
  await expect(field(page, 'Ramp Knot Position')).toHaveValue('32');
  await press('Delete');
  await expect(knots('Ramp')).toHaveCount(2);
  await press('Insert');
  await expect(knots('Ramp')).toHaveCount(3);
  await named('button', 'Pick Ramp Knot Colour').click();
  await inPicker('button', '#E8B931').click();
  await expect(named('slider', 'Ramp knot 2')).toHaveCSS('background-color', 'rgb(232, 185, 49)');
  await press('Escape');

  await named('button', 'Falloff knots and presets').click();
  await page.getByRole('menuitem', { name: 'Ease In and Out' }).click();
  await named('slider', 'Falloff knot 1').click();
  await expect(field(page, 'Falloff Knot Right Tangent X')).toHaveValue('0.4');
  await dragBy(page, named('slider', 'Falloff right tangent'), 0, -17);
  await page.mouse.up();
  await expect(field(page, 'Falloff Knot Right Tangent Y')).toHaveValue('0.25');
  await check('knots');
  await page.locator('.spline-box').click({ position: { x: 150, y: 60 } });
  await expect(named('slider', 'Falloff knot 2')).toBeFocused();
  await undo();
  await expect(named('slider', 'Falloff knot 3')).toHaveCount(0);

  await select(page, 'One', 'Two');
  await show('Look');
  await expect(named('group', 'Ramp')).toHaveText('Mixed');
  await expect(field(page, 'Tint Alpha')).toHaveValue('Mixed');
  await typeInto(page, 'Tint Alpha', '20');
  await expect(field(page, 'Tint Alpha')).toHaveValue('20');
  await expect(named('textbox', 'Tint')).toHaveAttribute('placeholder', 'Mixed');
  await named('button', 'Ramp knots and presets').click();
  await page.getByRole('menuitem', { name: 'Ember' }).click();
  await expect(knots('Ramp')).toHaveCount(3);
  await page.evaluate(() => (document.documentElement.dataset.theme = 'light'));
  await check('mixed');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('Console\n');
  await expect(page.getByText('Selected knot 2').first()).toBeVisible();
});
