import { EXAMPLES, saveFiles } from '../app/main/plugins/loading/testing/pluginFiles';
import { attributes, chooseMenu, field, menuItem } from './support/editorPage';
import { expect, test } from './support/fixtures';

const PLUGIN = `import * as p from 'plinth';
class Pair extends p.CustomGui {
  createLayout() {
    this.addButton(10, { name: 'First' });
    this.addButton(11, { name: 'Second' });
  }
  message(msg, result) {
    if (msg.getId() === p.BFM_GETFOCUSBEFOREUPDATE) result.setInt32(0, 11);
    if (msg.getId() !== p.BFM_SETFOCUSAFTERUPDATE || !msg.getInt32(0)) return false;
    this.activate(msg.getInt32(0));
    return true;
  }
}
class Broken extends p.CustomGui {
  initValues() { throw new Error('no luck'); }
}
p.registerCustomGuiPlugin({ id: 1900990, name: 'Pair', dataTypes: [p.DTYPE_LONG], gui: Pair });
p.registerCustomGuiPlugin({ id: 1900991, name: 'Broken', dataTypes: [p.DTYPE_LONG], gui: Broken });`;

test('a row is switched to custom GUIs, which edit and keep the focus', async ({
  launch,
  userData,
}) => {
  saveFiles(userData, { 'plugins/guis.js': PLUGIN });
  const { page } = await launch({ args: [`--plugins=${EXAMPLES}`], webgl: false });
  const button = (name: string) => attributes(page).getByRole('button', { name, exact: true });
  const switchTo = async (name: string) => {
    await attributes(page).getByTitle('Steps (steps)').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Gadget' }).click();
    await menuItem(page, name).click();
  };
  await chooseMenu(page, 'Create', 'Staircase');
  await switchTo('Stepper');
  await button('Raise Steps').click();
  await expect(field(page, 'Steps')).toHaveValue('15');
  await page.screenshot({ path: test.info().outputPath('stepper.png') });
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Steps')).toHaveValue('14');

  await switchTo('Pair');
  await expect(button('First')).toBeFocused();
  await switchTo('Field');
  await switchTo('Pair');
  await expect(button('Second')).toBeFocused();

  await switchTo('Broken');
  await expect(field(page, 'Steps')).toHaveValue('14');
});
