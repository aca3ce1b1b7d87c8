// Follows docs/tutorial.md step by step. `npm run pictures` has it take that page's pictures.
import { mkdir, readdir } from 'node:fs/promises';
import path from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import {
  attributes,
  centreOf,
  chooseMenu,
  row,
  select,
  showPanel,
  typeInto,
  viewport,
} from './support/editorPage';
import { chooseFile, dropFiles, expect, settle, test } from './support/fixtures';

const IMAGES = path.resolve('docs/images');
const takesPictures = Boolean(process.env.PLINTH_PICTURES);
/** Software GL draws the tutorial's own size too slowly for a test. */
const RENDER_SIZE = takesPictures ? ['960', '540'] : ['96', '54'];

if (takesPictures) test.use({ viewport: { width: 1400, height: 840 } });

async function takePicture(page: Page, name: string) {
  if (!takesPictures) return;
  await page.mouse.move(700, 15);
  // Material previews and the view's full detail come once all else is idle.
  let latest = Buffer.alloc(0);
  const isStill = async () => {
    const before = latest;
    latest = await page.screenshot();
    return latest.equals(before);
  };
  await expect.poll(isStill, { intervals: [4000], timeout: 120_000 }).toBe(true);
  await sharp(latest)
    .webp({ quality: 88 })
    .toFile(path.join(IMAGES, `tutorial-${name}.webp`));
}

async function fill(page: Page, values: Record<string, string>) {
  for (const [name, text] of Object.entries(values)) await typeInto(page, name, text);
}

async function paint(page: Page, material: string, color: string) {
  await page.getByRole('option', { name: material, exact: true }).click();
  await settle(page);
  await attributes(page).getByRole('textbox', { name: 'Base Color' }).click();
  await page.keyboard.type(`${color}\n`);
  await settle(page);
}

async function addTake(page: Page, name: string) {
  await page.getByRole('button', { name: 'New Take' }).click();
  await page.getByRole('tree', { name: 'Takes' }).getByRole('textbox').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /^Take:/ })).toHaveText(`Take: ${name}`);
}

test('the tutorial leads to three pictures', async ({ launch, plinth, scratch }) => {
  test.slow();
  const { page } = await launch();
  const viewName = page.getByRole('group', { name: 'View options' }).getByRole('button').first();

  await chooseMenu(page, 'Create', 'Cylinder');
  await fill(page, { Radius: '25cm', Fillet: '1cm' });
  for (const copy of ['Cylinder 2', 'Cylinder 3']) {
    await page.keyboard.press('ControlOrMeta+d');
    await expect(row(page, copy)).toBeVisible();
  }
  await select(page, 'Cylinder', 'Cylinder 2', 'Cylinder 3');
  await fill(page, {
    'Position X': '(num-1)*60cm',
    Height: '20cm+num*15cm',
    'Position Y': '=height/2',
  });
  await chooseMenu(page, 'View', 'Frame All');
  await takePicture(page, 'stands');

  await chooseMenu(page, 'Create', 'Sphere');
  await fill(page, { Radius: '18cm', 'Position X': '-60cm', 'Position Y': '38cm' });
  await chooseMenu(page, 'Create', 'Cube');
  await fill(page, { 'Size X': '42cm', 'Size Y': '28cm', 'Size Z': '6cm', 'Position Y': '49cm' });
  await chooseMenu(page, 'Create', 'Torus');
  await fill(page, {
    'Ring Radius': '13cm',
    'Pipe Radius': '5cm',
    'Rotation X': '90',
    'Position X': '60cm',
    'Position Y': '68cm',
  });
  await chooseMenu(page, 'View', 'Frame All');

  await dropFiles(page, [path.join(IMAGES, 'tea-set.webp')], await centreOf(row(page, 'Cube')));
  await showPanel(page, 'Materials');
  await expect(page.getByRole('option', { name: 'tea-set' })).toBeVisible();
  await page.getByRole('button', { name: 'New material' }).click();
  await paint(page, 'Material', '#D9722B');
  await typeInto(page, 'Roughness', '20');
  for (const name of ['Sphere', 'Torus'])
    await page.getByRole('option', { name: 'Material', exact: true }).dragTo(row(page, name));
  await takePicture(page, 'materials');

  await chooseMenu(page, 'Create', 'Backdrop');
  await chooseMenu(page, 'Create', 'Light');
  await attributes(page).getByRole('combobox', { name: 'Type' }).click();
  await page.getByRole('option', { name: 'Directional' }).click();
  await fill(page, { Intensity: '2.5', Softness: '50' });
  await chooseMenu(page, 'Create', 'Camera');
  await chooseMenu(page, 'View', 'Look Through Camera');
  await chooseMenu(page, 'View', 'Grid');
  await viewport(page).press('+');
  await page.getByRole('button', { name: 'Move Camera Here' }).click();
  await expect(viewName).toHaveText('Camera');
  await page.keyboard.press('ControlOrMeta+b');
  await fill(page, { 'Render Width': RENDER_SIZE[0], 'Render Height': RENDER_SIZE[1] });
  await takePicture(page, 'shot');

  await showPanel(page, 'Takes');
  await addTake(page, 'Mint');
  await paint(page, 'Material', '#1F8A70');
  await paint(page, 'Paper', '#BFE0D2');
  await addTake(page, 'Gold');
  await paint(page, 'Paper', '#27324D');
  await paint(page, 'Material', '#F2C14E');
  await typeInto(page, 'Metallic', '100');
  await expect(page.getByRole('grid', { name: 'Overrides' }).getByRole('row')).toHaveCount(3);
  await takePicture(page, 'takes');

  await page.keyboard.press('ControlOrMeta+s');
  await chooseFile(page, path.join(scratch, 'stands.plinth'));
  await expect(page).toHaveTitle(/^stands\.plinth/);
  await chooseMenu(page, 'Render', 'Render All Takes…');
  const renders = path.join(scratch, 'renders');
  await mkdir(renders);
  await chooseFile(page, renders);
  const pictures = ['Gold', 'Main', 'Mint'].map((take) => `stands-${take}.png`);
  await expect
    .poll(async () => (await readdir(renders)).sort(), { timeout: 240_000 })
    .toEqual(pictures);
  await expect(page.getByRole('slider', { name: 'Playhead' })).toBeVisible();
  await takePicture(page, 'render');

  const [gold, main, mint] = await Promise.all(
    pictures.map(async (name) =>
      (await sharp(path.join(renders, name)).stats()).channels.map(({ mean }) => mean),
    ),
  );
  expect(gold[2]).toBeGreaterThan(gold[0]);
  expect(main[0]).toBeGreaterThan(main[2]);
  expect(mint[1]).toBeGreaterThan(mint[0] + 10);

  const stands = ['stands.plinth', '--take', 'Wide', '--select', 'Cylinder*'];
  expect((await plinth('set', ...stands, 'radius*=1.1')).code).toBe(0);
  const { stdout } = await plinth('get', ...stands, 'radius', 'position.y', '--json');
  expect(JSON.parse(stdout).map(({ values }) => values)).toEqual(
    [0.1, 0.175, 0.25].map((y) => ({
      radius: expect.closeTo(0.275),
      'position.y': expect.closeTo(y),
    })),
  );
});
