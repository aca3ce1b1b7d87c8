import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { attributes, chooseMenu, typeInto } from './support/editorPage';
import { chooseFile, dropFiles, expect, settle, test } from './support/fixtures';

type Point = { x: number; y: number };

const viewportOf = (page: Page) => page.getByRole('application', { name: 'Viewport' });
const position = (page: Page, axis: string) =>
  page.getByRole('spinbutton', { name: `Position ${axis}` });

/** Adds a cube, which is selected and lies in the middle of the view. */
async function addCube(page: Page) {
  await page.getByRole('toolbar').getByRole('button', { name: /Cube/ }).click();
  const row = page.getByRole('treeitem', { name: 'Cube' });
  await expect(row).toHaveAttribute('aria-selected', 'true');
  await settle(page);
  const box = (await viewportOf(page).boundingBox())!;
  return {
    row,
    onCube: { x: box.x + box.width / 2 - 30, y: box.y + box.height / 2 - 10 },
    onNothing: { x: box.x + box.width - 30, y: box.y + 10 },
  };
}

async function colorAt(page: Page, point: Point) {
  await settle(page);
  const shot = await page.screenshot({ clip: { ...point, width: 1, height: 1 } });
  const [red, green, blue] = await sharp(shot).raw().toBuffer();
  if (red > green + 80) return 'red';
  return Math.min(red, green, blue) > 110 ? 'light' : 'dark';
}

async function dragFrom(page: Page, { x, y }: Point, right: number) {
  await settle(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y, { steps: 2 });
}

async function middleOfArrow(page: Page, axis: string) {
  await expect(page.locator(`[data-axes="${axis}"]`)).toHaveCSS('display', 'inline');
  await settle(page);
  const box = (await page.locator(`[data-axes="${axis}"] .grip`).boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test('clicks and boxes pick, and moving the view is no undo step', async ({ launch }) => {
  const { page } = await launch();
  const { row, onCube, onNothing } = await addCube(page);
  await page.mouse.click(onNothing.x, onNothing.y);
  await expect(row).toHaveAttribute('aria-selected', 'false');
  await expect(page.locator('[data-axes="x"]')).toHaveCSS('display', 'none');
  await page.mouse.click(onCube.x, onCube.y);
  await expect(row).toHaveAttribute('aria-selected', 'true');

  const arrow = await middleOfArrow(page, 'x');
  await dragFrom(page, onNothing, -100);
  await page.mouse.up();
  expect(await middleOfArrow(page, 'x')).not.toEqual(arrow);
  await expect(row).toHaveAttribute('aria-selected', 'true');

  await page.keyboard.down('ControlOrMeta');
  await dragFrom(page, { x: onNothing.x, y: onCube.y }, onCube.x - onNothing.x);
  await page.mouse.up();
  await page.keyboard.up('ControlOrMeta');
  await expect(row).toHaveAttribute('aria-selected', 'false');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(row).toBeHidden();

  const shownView = page.getByRole('button', { name: /^View:/ });
  await page.locator('[data-side="Top"] .dot').click();
  await expect(shownView).toHaveText('Top');
  await settle(page);
  await page
    .getByRole('toolbar')
    .getByRole('button', { name: /Camera/ })
    .click();
  await expect(page.getByRole('spinbutton', { name: 'Rotation X' })).toHaveValue('-90');
  await viewportOf(page).press('0');
  await expect(shownView).toHaveText('Camera');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(shownView).toHaveText('Top');
});

test('a drag of a gizmo is one undo step, and Esc takes it back', async ({ launch }) => {
  const { page } = await launch();
  const { row } = await addCube(page);
  const arrow = await middleOfArrow(page, 'x');
  await dragFrom(page, arrow, 80);
  await expect(position(page, 'X')).not.toHaveValue('0');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(position(page, 'X')).toHaveValue('0');
  await expect.poll(() => middleOfArrow(page, 'x')).toEqual(arrow);

  await page.keyboard.down('Shift');
  await dragFrom(page, arrow, 130);
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await expect(position(page, 'X')).toHaveValue('1');
  for (const axis of 'YZ') await expect(position(page, axis)).toHaveValue('0');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(position(page, 'X')).toHaveValue('0');
  await expect.poll(() => middleOfArrow(page, 'x')).toEqual(arrow);

  for (const key of ['1', 'x', 'r']) await page.keyboard.press(key);
  await dragFrom(page, await middleOfArrow(page, 'x'), 51);
  await expect(page.locator('.viewport-readout')).toHaveText('X 200%');
  await page.mouse.up();
  await expect(page.getByRole('spinbutton', { name: 'Scale X' })).toHaveValue('2');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('e');
  const ring = await middleOfArrow(page, 'y');
  await dragFrom(page, { x: ring.x + 40, y: ring.y }, 138);
  await page.mouse.up();
  await expect(page.getByRole('spinbutton', { name: 'Rotation Y' })).toHaveValue('90');
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(row).toBeHidden();
});

test('the picture follows a drop and an edit, and outlives a lost context', async ({
  launch,
  scratch,
}) => {
  const image = path.join(scratch, 'red.png');
  const create = { width: 4, height: 4, channels: 3, background: '#e00000' } as const;
  await writeFile(image, await sharp({ create }).png().toBuffer());
  const { page } = await launch();
  const { row, onCube } = await addCube(page);
  const color = () => colorAt(page, onCube);
  expect(await color()).toBe('light');
  await dropFiles(page, [image], onCube);
  await expect.poll(color).toBe('red');

  // The WebGL canvas is not in the page, so it is caught when it next draws.
  const drawing = await page.evaluateHandle(() => ({
    context: new Promise<WebGL2RenderingContext>((resolve) => {
      const { clear } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.clear = function (mask) {
        resolve(this);
        clear.call(this, mask);
      };
    }),
  }));
  await viewportOf(page).press('g');
  const loser = await drawing.evaluateHandle(async ({ context }) =>
    (await context).getExtension('WEBGL_lose_context')!,
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect(viewportOf(page).getByRole('status')).toContainText('graphics driver');
  await loser.evaluate((extension) => extension.restoreContext());
  await expect.poll(color).toBe('red');

  await row.click();
  await position(page, 'X').fill('3');
  await page.keyboard.press('Enter');
  await expect.poll(color).toBe('dark');
});

test('Render Image draws the view as the settings say', async ({ launch, scratch }) => {
  const { page } = await launch();
  await addCube(page);
  await chooseMenu(page, 'Render', 'Render Settings');
  // Two tiles wide.
  await typeInto(page, 'Render Width', '4096');
  await typeInto(page, 'Render Height', '64');
  await typeInto(page, 'Render Samples', '3');
  await attributes(page)
    .getByRole('checkbox', { name: /Transparent/ })
    .click();
  const render = async (name: string) => {
    await chooseMenu(page, 'Render', 'Render Image…');
    await chooseFile(page, path.join(scratch, name));
  };
  await render('cube.png');
  await expect(page.getByText('Rendered cube.png')).toBeVisible({ timeout: 30_000 });

  const image = sharp(path.join(scratch, 'cube.png'));
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  expect(info).toMatchObject({ width: 4096, height: 64, channels: 4 });
  const alphas = data.filter((_, at) => at % 4 === 3);
  expect([0, 2047, 2048, 4095].map((x) => alphas[32 * 4096 + x])).toEqual([0, 255, 255, 0]);
  expect(new Set(alphas)).toEqual(new Set([0, 85, 170, 255]));
  // With straight alpha the cube's edge is as light as the cube.
  expect(data[alphas.indexOf(85) * 4]).toBeGreaterThan(110);
});

test('without WebGL the viewport says so and the editor works', async ({ launch }) => {
  const { page } = await launch();
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string) {
        return kind === 'webgl2' ? null : getContext.call(this, kind);
      },
    });
  });
  await page.reload();
  await addCube(page);
  await expect(viewportOf(page).getByRole('status')).toContainText('needs WebGL 2');
  await expect(position(page, 'X')).toHaveValue('0');
});
