import fs from 'node:fs';
import path from 'node:path';
import { validateGltf } from '../app/main/files/gltf/testing/validateGltf';
import {
  centreOf,
  chooseMenu,
  field,
  findPixels,
  openExample,
  row,
  select,
  typeInto,
  viewport,
  writeImage,
} from './support/editorPage';
import { chooseFile, corpusPath, dropFiles, expect, test } from './support/fixtures';

const isOrange = (r, g, b) => r > 150 && r > g * 1.8 && g > b * 1.3;
const isMagenta = (r, g, b) => r > 120 && b > 120 && g < Math.min(r, b) * 0.6;

test('open a real model, edit it, texture it, undo and redo, save, reopen, export', async ({
  launch,
  scratch,
  plinth,
  userData,
}) => {
  const chair = corpusPath('scenes/gltf/SheenChair');
  const image = await writeImage(path.join(scratch, 'ткань + #1.png'), '#ff00ff');
  const [scene, copy, model] = ['chair.plinth', 'copy.plinth', 'chair.glb'].map((name) =>
    path.join(scratch, name),
  );
  const { page, stop } = await launch();
  const orange = () => findPixels(page, isOrange);
  const magentaCount = async () => (await findPixels(page, isMagenta)).count;

  await dropFiles(page, [chair], await centreOf(viewport(page)));
  await expect(page.getByRole('treeitem')).toHaveText([
    'SheenChair_fabric',
    'SheenChair_wood',
    'SheenChair_metal',
    'SheenChair_label',
  ]);
  await expect.poll(async () => (await orange()).count).toBeGreaterThan(10_000);
  const start = await orange();

  await select(page, 'SheenChair_fabric', 'SheenChair_wood');
  await typeInto(page, 'Position X', '+=30cm');
  await expect(field(page, 'Position X')).toHaveValue('0.3');
  await expect.poll(async () => (await orange()).x).toBeGreaterThan(start.x + 40);

  // The backrest is the upper part of the fabric.
  const moved = await orange();
  await dropFiles(page, [image], { x: moved.x + 30, y: moved.y - 70 });
  await expect.poll(magentaCount).toBeGreaterThan(10_000);

  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(magentaCount).toBe(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Position X')).toHaveValue('0');
  await expect.poll(async () => Math.abs((await orange()).x - start.x)).toBeLessThan(5);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await page.keyboard.press('ControlOrMeta+y');
  await expect.poll(magentaCount).toBeGreaterThan(10_000);

  await page.keyboard.press('ControlOrMeta+s');
  await chooseFile(page, scene);
  await expect(page).toHaveTitle('chair.plinth – Plinth');
  const saved = fs.readFileSync(scene, 'utf8');
  expect(saved).toContain('"name":"SheenChair_fabric","position":[0.3,0,0]');
  expect(saved).toContain('ткань + #1.png');
  const settings = path.join(userData, 'settings.json');
  await expect
    .poll(
      () => fs.existsSync(settings) && fs.readFileSync(settings, 'utf8').includes('chair.plinth'),
    )
    .toBe(true);
  await stop();

  const { page: reopened } = await launch();
  await reopened.getByRole('button', { name: /^chair\.plinth/ }).click();
  await expect
    .poll(async () => (await findPixels(reopened, isMagenta)).count)
    .toBeGreaterThan(10_000);
  await chooseMenu(reopened, 'File', 'Save As…');
  await chooseFile(reopened, copy);
  await expect(reopened).toHaveTitle('copy.plinth – Plinth');
  expect(fs.readFileSync(copy, 'utf8') === saved, 'the same bytes').toBe(true);

  await chooseMenu(reopened, 'File', 'Export GLB…');
  await chooseFile(reopened, model);
  await expect(reopened.getByText('Exported chair.glb')).toBeVisible();
  expect(await validateGltf(model)).toEqual([]);
  expect(JSON.parse((await plinth('info', model, '--json')).stdout)).toMatchObject({
    objects: 4,
    triangles: 39_936,
    missingAssets: [],
  });
});

test('a bad file is named and the scene stays; leaving unsaved changes asks', async ({
  launch,
  scratch,
}) => {
  const { page } = await launch();
  await openExample(page);
  await dropFiles(
    page,
    [await writeImage(path.join(scratch, 'paint.png'), '#ff00ff')],
    await centreOf(row(page, 'Floor')),
  );
  await expect.poll(async () => (await findPixels(page, isMagenta)).count).toBeGreaterThan(5000);

  const broken = path.join(scratch, 'broken.plinth');
  fs.writeFileSync(broken, '{"plinth":1}\n{"id":1,"ty');
  await page.keyboard.press('ControlOrMeta+o');
  await chooseFile(page, broken);
  await expect(page.getByRole('alert').filter({ hasText: 'broken.plinth' })).toHaveText(
    'Cannot open broken.plinth: the file is cut short at line 2',
  );

  await chooseMenu(page, 'File', 'Quit');
  await page
    .getByRole('dialog', { name: 'Save changes to Example?' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await expect(row(page, 'Floor').getByTitle('paint')).toBeVisible();
  await chooseMenu(page, 'File', 'New');
  await page.getByRole('button', { name: 'Don’t Save' }).click();
  await expect(page.getByRole('treeitem')).toHaveCount(0);
});
