import fs from 'node:fs';
import path from 'node:path';
import { dragBy, field, openExample, row, select, typeInto } from './support/editorPage';
import { chooseFile, expect, settle, test } from './support/fixtures';

const undoButton = (page) => page.getByRole('button', { name: 'Undo', exact: true });

test('several objects: mixed values, one component, formulas, and scrubs that keep offsets', async ({
  launch,
}) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Copper Plinth', 'Ochre Plinth');
  await expect(field(page, 'Position X')).toHaveValue('Mixed');
  await typeInto(page, 'Position X', 'num*2');
  await dragBy(page, field(page, 'Position X'), 50);
  await page.mouse.up();

  await select(page, 'Ochre Plinth');
  await expect(field(page, 'Position X')).toHaveValue('2.5');
  await expect(field(page, 'Position Y')).toHaveValue('0.375');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Position X')).toHaveValue('2');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Position X')).toHaveValue('0.85');
  await expect(undoButton(page)).toBeDisabled();
});

test('Esc, bad text and a bare Enter leave no undo step', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Floor');
  await dragBy(page, field(page, 'Width'), 40);
  await expect(field(page, 'Width')).toHaveValue('3.4');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(field(page, 'Width')).toHaveValue('3');

  await typeInto(page, 'Width', '2+*');
  await expect(page.getByRole('alert').filter({ hasText: 'Width' })).toBeVisible();
  await expect(field(page, 'Width')).toHaveValue('2+*');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await settle(page);
  await expect(field(page, 'Width')).toHaveValue('3');
  await expect(undoButton(page)).toBeDisabled();
});

test('arrows and the wheel step, values clamp, and a right click resets', async ({ launch }) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Floor');
  const width = field(page, 'Width');
  await width.click();
  for (const [key, value] of [
    ['ArrowUp', '3.01'],
    ['Shift+ArrowDown', '2.91'],
    ['Alt+ArrowUp', '2.911'],
  ]) {
    await page.keyboard.press(key);
    await expect(width).toHaveValue(value);
  }
  await page.mouse.wheel(0, -100);
  await expect(width).toHaveValue('2.921');
  await page.keyboard.type('-5');
  await page.keyboard.press('Enter');
  await expect(width).toHaveValue('0');
  await width.locator('..').locator('.spin').click({ button: 'right' });
  await expect(width).toHaveValue('2');
});

test('a draft reaches the object that it was typed for, on a new selection and on save', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Floor');
  await typeInto(page, 'Position Y', '7', null);
  await select(page, 'Camera');
  await expect(field(page, 'Position Y')).toHaveValue('1.1');
  await typeInto(page, 'Position Z', '9', null);
  await page.keyboard.press('ControlOrMeta+s');
  await chooseFile(page, path.join(scratch, 'draft.plinth'));
  await expect(page).toHaveTitle('draft.plinth – Plinth');
  const saved = fs.readFileSync(path.join(scratch, 'draft.plinth'), 'utf8');
  expect(saved).toContain('"name":"Floor","position":[0,7,0]');
  expect(saved).toContain('"position":[-1.5,1.1,9]');
  await expect(row(page, 'Camera')).toHaveAttribute('aria-selected', 'true');
});

test('two quick drags are two steps, a refresh keeps the focus, and an input method can type digits', async ({
  launch,
}) => {
  const { page } = await launch({ webgl: false });
  await openExample(page);
  await select(page, 'Floor');
  const width = field(page, 'Width');
  for (let drags = 0; drags < 2; drags++) {
    await dragBy(page, width, 20);
    await page.mouse.up();
  }
  await expect(width).toHaveValue('3.4');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(width).toHaveValue('3.2');
  await expect(width).toBeFocused();

  await page.keyboard.type('15');
  await page.keyboard.press('ArrowLeft');
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: '２', selectionStart: 1, selectionEnd: 1 });
  await session.send('Input.insertText', { text: '２' });
  await page.keyboard.press('Enter');
  await expect(width).toHaveValue('125');
  await expect(width).toBeFocused();
});
