import { existsSync, readFileSync, rmSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { saveFiles } from '../app/main/plugins/loading/testing/pluginFiles';
import { chooseMenu, dragBy, row, showPanel } from './support/editorPage';
import { chooseFile, expect, settle, test } from './support/fixtures';

const PLUGIN = `import * as p from 'plinth';
class Namer extends p.GeDialog {
  createLayout() {
    this.setTitle('Name');
    this.addEditText(10, { name: 'Name' });
    this.addEditNumber(11, { name: 'Copies' });
    this.addFilename(12, { name: 'Place', choose: 'folder' });
    this.addDlgGroup();
  }
}
class Maker extends p.GeDialog {
  createLayout() {
    this.groupBegin(0, { columns: 2, title: '<b>Shape</b>' });
    this.groupBorder(p.BORDER_GROUP_IN);
    this.addStaticText(0, { name: 'Height' });
    this.addEditNumberArrows(10);
    this.addStaticText(0, { name: 'Wear' });
    this.addEditSlider(11);
    this.addStaticText(0, { name: 'Finish' });
    this.addComboBox(12);
    this.addChild(12, 0, 'Matte');
    this.addStaticText(0, { name: 'Paint' });
    this.addColorField(13);
    this.groupEnd();
    this.addCheckbox(14, { name: 'Capped' });
    this.addSeparatorH();
    this.addButton(15, { name: 'Make', flags: p.BFH_RIGHT });
  }
  initValues() {
    this.setMeter(10, 2);
    this.setPercent(11, 0.35, { min: 0, max: 100 });
    this.setColorField(13, new p.Vector(0.7, 0.17, 0.02));
    this.setBool(14, true, { tristate: true });
  }
  async command(id) {
    const namer = new Namer();
    if (id !== 15 || !(await namer.open())) return;
    const doc = p.getActiveDocument();
    const object = p.BaseObject.alloc('cube');
    object.setName(namer.getString(10) + ' ' + this.getFloat(10));
    doc.transact('Make', () => object.insertUnderLast(doc.objects));
  }
}
p.registerDialogPlugin({ id: 'test.maker', name: 'Maker', dialog: Maker });`;

test('a dialog is filled in, moved, resized, reloaded and closed', async ({ launch, userData }) => {
  saveFiles(userData, { 'plugins/maker.js': PLUGIN });
  const { page } = await launch({ webgl: false });
  await chooseMenu(page, 'Plugins', 'Maker');
  const maker = page.getByRole('dialog', { name: 'Maker' });
  const height = maker.getByRole('spinbutton', { name: 'Height' });
  await expect(maker.getByText('<b>Shape</b>')).toBeVisible();
  await height.fill('x + 50cm');
  await height.press('Enter');
  await expect(height).toHaveValue('2.5');

  await settle(page);
  const before = await maker.boundingBox();
  await dragBy(page, maker.getByRole('heading', { name: 'Maker' }), -300, 40);
  await page.mouse.up();
  await dragBy(page, maker.locator('.dialog-grip'), 60, 0);
  await page.mouse.up();
  await maker.getByText('Capped').click();
  await expect(maker.getByRole('checkbox')).toBeChecked();
  await page.reload();
  await expect(height).toHaveValue('2.5');
  await settle(page);
  const after = await maker.boundingBox();
  expect(after.x).toBeCloseTo(before.x - 300, 0);
  expect(after.width).toBeCloseTo(before.width + 60, 0);

  await maker.getByRole('button', { name: 'Make' }).click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('Post');
  await page.getByRole('button', { name: 'Choose Place' }).click();
  await page
    .getByRole('dialog', { name: 'Choose Place' })
    .getByRole('button', { name: /^(Choose|Select|Open)/ })
    .last()
    .click();
  await expect(page.getByRole('textbox', { name: 'Place' })).not.toHaveValue('');
  const copies = page.getByRole('spinbutton', { name: 'Copies' });
  await copies.fill('many');
  await copies.press('Enter');
  await expect(copies).toHaveAttribute('aria-invalid', 'true');
  await copies.fill('2');
  await copies.press('Enter');
  await expect(row(page, 'Post 2.5')).toBeVisible();
  await maker.getByRole('button', { name: 'Close' }).click();
  await expect(maker).toBeHidden();
});

const sourceOf = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('a docked dialog gets each message, and comes back with the layout', async ({
  launch,
  userData,
}) => {
  saveFiles(userData, { 'plugins/spy.js': sourceOf('./support/spyDialog.js') });
  const first = await launch({ webgl: false });
  let { page } = first;
  const spy = () => page.getByRole('region', { name: 'Spy' });
  const heard = async (...notes) => {
    for (const note of notes)
      await expect(spy().locator('.dialog-paragraph')).toContainText(`<${note}>`);
  };
  const probe = async (name) => {
    await spy().getByRole('button', { name: 'Probe' }).click();
    await page.getByRole('menuitem', { name, exact: true }).click();
  };
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await chooseMenu(page, 'Plugins', 'Spy');
  await heard('VISIBLE_ON');

  await spy().getByRole('textbox', { name: 'Script' }).click();
  await page.keyboard.insertText('let a');
  await spy().getByRole('button', { name: 'Read' }).click();
  await heard('GOTFOCUS', 'read [let a]');
  await expect(spy().locator('.dialog-paragraph')).not.toContainText('LOSTFOCUS');
  await probe('Store');
  await heard('flushed 0/1 [let a]');
  await probe('Restore');
  await heard('undone 0/2 []', 'redone 1/2 [let a]');
  await probe('Move');
  await heard('block 0-5', 'pasted [let alet a]');
  await spy().getByRole('textbox', { name: 'Script' }).press('ControlOrMeta+Enter');
  await heard('read [let alet a]');
  await probe('Cursor');
  await heard('cursor 5');
  await expect(spy().getByRole('textbox', { name: 'Line' })).toBeFocused();

  await spy().getByRole('button', { name: 'Pick' }).click();
  await page.getByRole('menuitem', { name: 'Late' }).click();
  await heard('POPUPNOTIFY 14', '14 is 7');
  const rebuild = spy().getByRole('spinbutton', { name: 'Rebuild' });
  await rebuild.fill('3');
  await rebuild.press('Enter');
  await heard('rebuilt', 'STRCHG 10', 'VALCHG 13');
  await expect(rebuild).toBeFocused();

  await probe('Timer');
  await expect(spy().getByRole('progressbar')).toHaveAttribute('aria-valuenow', '40');
  await expect(spy().getByText('<i>Ticked</i>')).toBeVisible();
  await probe('Spin');
  await expect(spy().getByText('Wait', { exact: true })).toBeVisible();
  await expect(spy().getByRole('progressbar')).not.toHaveAttribute('aria-valuenow');
  await expect(spy().locator('.dialog-progress > div')).toHaveCSS('background-color', /1 0 0/);

  const popup = page.getByRole('dialog', { name: 'Popup' });
  await probe('Popup');
  await popup.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Rare' }).click();
  await popup.locator('input[type=password]').fill('hush');
  await showPanel(page, 'Layers');
  await heard('secret [hush]');
  await probe('Popup');
  await popup.getByRole('heading').click();
  await page.keyboard.press('Escape');
  await heard('secret []');

  await spy().locator('.dialog-scroll').hover();
  await page.mouse.wheel(0, 50);
  await heard('SCROLLGROUP_SCROLLED 25');

  await spy().getByRole('tab', { name: 'Back' }).click();
  await spy().getByRole('button', { name: 'Grow' }).click();
  await expect(spy().getByText('From the parent')).toBeVisible();
  await spy().getByRole('tab', { name: 'Front' }).click();
  await heard('21 is 23', 'inner VISIBLE_ON', 'LAYOUT_CHANGED 24', 'inner VISIBLE_OFF');

  const divider = () => spy().getByRole('separator', { name: 'Size of column 1' });
  await settle(page);
  const { x } = await divider().boundingBox();
  await dragBy(page, divider(), -100);
  await page.mouse.up();
  await heard('WEIGHTS_CHANGED 20');
  const isMoved = () =>
    expect.poll(async () => (await divider().boundingBox())?.x).toBeCloseTo(x - 100, -1);
  await isMoved();

  const isSavedInFront = () =>
    existsSync(`${userData}/layouts.json`) &&
    JSON.parse(readFileSync(`${userData}/layouts.json`, 'utf8')).current.dock.includes(
      '"activeView":"dialog.test.spy"',
    );
  await probe('Throw');
  await showPanel(page, 'Console');
  await expect(
    page.getByText(/command of the dialog "Spy" failed: Element 12/).first(),
  ).toBeVisible();
  // Or an older file could pass for the one that is awaited below.
  await expect.poll(isSavedInFront).toBe(false);
  await chooseMenu(page, 'Plugins', 'Spy');
  await heard('VISIBLE_OFF', 'LOSTFOCUS');
  await expect.poll(isSavedInFront).toBe(true);
  await first.stop();
  const second = await launch({ webgl: false });
  ({ page } = second);
  await heard('LAYOUT_SETDATA');
  await isMoved();

  await page.getByRole('button', { name: 'Close Spy' }).click();
  await expect(spy()).toBeHidden();
  await expect.poll(isSavedInFront).toBe(false);
  await chooseMenu(page, 'Plugins', 'Spy');
  await isMoved();

  await expect.poll(isSavedInFront).toBe(true);
  await second.stop();
  rmSync(`${userData}/plugins/spy.js`);
  ({ page } = await launch({ webgl: false }));
  await expect(page.getByText('The plugin test.spy is not installed')).toBeVisible();
  await page.getByRole('button', { name: 'Close Spy' }).click();
  await expect(page.getByRole('button', { name: 'Close Spy' })).toBeHidden();
});

test('the gallery shows every gadget, and each reports its value', async ({
  launch,
  userData,
  scratch,
}) => {
  saveFiles(userData, { 'plugins/gallery.ts': sourceOf('../resources/plugins/gadget-gallery.ts') });
  saveFiles(scratch, { 'a.txt': '' });
  const { page } = await launch({ webgl: false });
  await chooseMenu(page, 'Create', 'Cube');
  await chooseMenu(page, 'Plugins', 'Gadget Gallery');
  const gallery = page.getByRole('dialog', { name: 'Gadget Gallery' });
  const get = (role, name) => gallery.getByRole(role, { name, exact: true });
  const reports = (text) =>
    expect(gallery.getByText(/^Gadget \d+:/)).toContainText(`Gadget ${text}`);
  const showTab = async (name) => {
    await page.screenshot({ path: test.info().outputPath(`before${name}.png`) });
    await get('tab', name).click();
  };

  await get('button', 'Choose File').click();
  await chooseFile(page, `${scratch}/a.txt`);
  await expect(get('textbox', 'File')).toHaveValue(/a\.txt$/);

  await showTab('Choices');
  await expect(get('checkbox', 'Capped')).toHaveAttribute('aria-checked', 'mixed');
  await get('radio', 'Gloss').click();
  await reports('32: 2');
  await get('radio', 'Large').click();
  await expect(get('radio', 'Small')).not.toBeChecked();
  await get('option', 'Satin').click();
  await reports('36: 1');
  await settle(page);
  expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([]);

  await showTab('Text');
  await get('textbox', 'Code').click();
  await page.keyboard.type('x = 1');
  await expect(gallery.getByText('Line 4, column 6')).toBeVisible();
  await page.keyboard.press('Backspace');
  await expect(gallery.getByText('Line 4, column 5')).toBeVisible();

  await showTab('Others');
  await get('button', 'More').click();
  await reports('53: 1');
  await row(page, 'Cube').dragTo(gallery.locator('[data-type="link"]'));
  await expect(gallery.locator('[data-type="link"]')).toContainText('Cube');
  await get('button', 'Start').click();
  await expect(get('progressbar', 'Progress')).toHaveAttribute('aria-valuenow', '100');
  await showTab('Fields');
  await get('button', 'Gallery').click();
  await page.getByRole('menuitem', { name: 'Close' }).click();
  await expect(gallery).toBeHidden();
});
