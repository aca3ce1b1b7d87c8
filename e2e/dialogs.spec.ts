import { saveFiles } from '../app/main/plugins/loading/testing/pluginFiles';
import { chooseMenu, dragBy, row } from './support/editorPage';
import { expect, test } from './support/fixtures';

const PLUGIN = `import * as p from 'plinth';
class Namer extends p.GeDialog {
  createLayout() {
    this.setTitle('Name');
    this.addEditText(10, { name: 'Name' });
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
  const { page } = await launch();
  await chooseMenu(page, 'Plugins', 'Maker');
  const maker = page.getByRole('dialog', { name: 'Maker' });
  const height = maker.getByRole('spinbutton', { name: 'Height' });
  await expect(maker.getByText('<b>Shape</b>')).toBeVisible();
  await height.fill('x + 50cm');
  await height.press('Enter');
  await expect(height).toHaveValue('2.5');

  const before = await maker.boundingBox();
  await dragBy(page, maker.getByRole('heading', { name: 'Maker' }), -300, 40);
  await page.mouse.up();
  await dragBy(page, maker.locator('.dialog-grip'), 60, 0);
  await page.mouse.up();
  await maker.getByText('Capped').click();
  await expect(maker.getByRole('checkbox')).toBeChecked();
  await page.reload();
  await expect(height).toHaveValue('2.5');
  const after = await maker.boundingBox();
  expect(after.x).toBeCloseTo(before.x - 300, 0);
  expect(after.width).toBeCloseTo(before.width + 60, 0);

  await maker.getByRole('button', { name: 'Make' }).click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('Post');
  await page.screenshot({ path: test.info().outputPath('dialogs.png') });
  await page.getByRole('button', { name: 'OK' }).click();
  await expect(row(page, 'Post 2.5')).toBeVisible();
  await maker.getByRole('button', { name: 'Close' }).click();
  await expect(maker).toBeHidden();
});
