import fs from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import {
  attributes,
  centreOf,
  chooseMenu,
  findPixels,
  row,
  select,
  showPanel,
  typeInto,
  viewport,
  writeImage,
} from './support/editorPage';
import { chooseFile, dropFiles, expect, test } from './support/fixtures';

const isRed = (r: number, g: number, b: number) => r > 2 * g + 40 && r > 2 * b + 40;
const isGreen = (r: number, g: number, b: number) => isRed(g, r, b);
const isBlue = (r: number, g: number, b: number) => isRed(b, r, g);
const countOf = async (page: Page, color: typeof isRed) => (await findPixels(page, color)).count;
const material = (page: Page, name: string) => page.getByRole('option', { name, exact: true });

async function addCube(page: Page) {
  await page.getByRole('toolbar').getByRole('button', { name: /Cube/ }).click();
  await expect(row(page, 'Cube')).toBeVisible();
}

/** A drag from a web page that hands over an address and no file. */
async function dropAddress(page: Page, address: string, target: Locator) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [{ mimeType: 'text/uri-list', data: address }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, ...(await centreOf(target)), data });
}

test('the viewport takes a texture, a plane and a panorama', async ({ launch, scratch }) => {
  const red = await writeImage(path.join(scratch, 'red.png'), '#e00000');
  const sky = path.join(scratch, 'sky.hdr');
  // Blue above the horizon and green below.
  const rows = [0, 1].map((half) =>
    Buffer.alloc(4 * 4 * 4, Buffer.from(half ? [0, 128, 0, 128] : [0, 0, 128, 128])),
  );
  const header = Buffer.from('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 8 +X 4\n');
  fs.writeFileSync(sky, Buffer.concat([header, ...rows]));
  const { page } = await launch();
  await addCube(page);
  const centre = await centreOf(viewport(page));
  const onNothing = { x: centre.x - 220, y: centre.y - 60 };

  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [red], dragOperationsMask: 1 };
  await session.send('Input.dispatchDragEvent', { type: 'dragEnter', ...onNothing, data });
  await session.send('Input.dispatchDragEvent', { type: 'dragOver', ...onNothing, data });
  await expect(viewport(page)).toHaveAttribute('data-drop-hint', 'Add as a plane');
  await session.send('Input.dispatchDragEvent', { type: 'dragOver', ...centre, data });
  await expect(viewport(page)).toHaveAttribute('data-drop-hint', 'Texture this object');
  await session.send('Input.dispatchDragEvent', { type: 'drop', ...centre, data });
  await expect.poll(() => countOf(page, isRed)).toBeGreaterThan(1000);
  await expect(viewport(page)).not.toHaveAttribute('data-drop-hint');
  await chooseMenu(page, 'Edit', 'Undo Drop Image');
  await expect.poll(() => countOf(page, isRed)).toBeLessThan(1000);

  await dropFiles(page, [red], onNothing);
  await expect(row(page, 'red')).toBeVisible();
  await expect.poll(() => countOf(page, isRed)).toBeGreaterThan(5000);
  expect(Math.abs((await findPixels(page, isRed)).x - onNothing.x)).toBeLessThan(25);

  await dropFiles(page, [sky], { x: centre.x + 220, y: centre.y });
  await expect(row(page, 'Environment')).toBeVisible();
  await expect.poll(() => countOf(page, isGreen)).toBeGreaterThan(50_000);
  await attributes(page).getByRole('checkbox', { name: 'Background' }).click();
  await expect.poll(() => countOf(page, isGreen)).toBeLessThan(50_000);
  // The top of the cube is lit by the sky.
  expect(await countOf(page, isBlue)).toBeGreaterThan(1000);

  await attributes(page).getByRole('checkbox', { name: 'Background' }).click();
  await chooseMenu(page, 'Render', 'Render Settings');
  await typeInto(page, 'Render Width', '64');
  await typeInto(page, 'Render Height', '64');
  await chooseMenu(page, 'Render', 'Render Image…');
  const picture = path.join(scratch, 'picture.png');
  await chooseFile(page, picture);
  await expect.poll(() => fs.existsSync(picture), { timeout: 30_000 }).toBe(true);
  const pixels = await sharp(picture).removeAlpha().raw().toBuffer();
  expect(isGreen(pixels.at(-3)!, pixels.at(-2)!, pixels.at(-1)!)).toBe(true);
});

test('a missing texture shows a placeholder, also on a mesh with no UVs', async ({
  launch,
  scratch,
}) => {
  const corners = Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
  const model = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0 } }],
    textures: [{ source: 0 }],
    images: [{ uri: 'gone.png' }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
    bufferViews: [{ buffer: 0, byteLength: corners.length }],
    buffers: [
      {
        byteLength: corners.length,
        uri: `data:application/octet-stream;base64,${corners.toString('base64')}`,
      },
    ],
  };
  const file = path.join(scratch, 'model.gltf');
  fs.writeFileSync(file, JSON.stringify(model));
  const { page } = await launch({ files: [file] });
  await expect(page.getByText('Opened model.gltf, with notes')).toBeVisible();
  await expect
    .poll(() => countOf(page, (r, g, b) => r > g + 50 && b > g + 40))
    .toBeGreaterThan(3000);
  await expect(page.getByText(/gone.png is missing/)).toHaveCount(1);
});

test('the tree and fields take folders, pasted images and images from the web', async ({
  launch,
  scratch,
}) => {
  const folder = path.join(scratch, 'oak');
  fs.mkdirSync(folder);
  for (const kind of ['diff', 'nor_gl', 'arm', 'disp'])
    await writeImage(path.join(folder, `oak_${kind}_1k.png`), '#808080');
  fs.writeFileSync(path.join(folder, 'oak_emissive_1k.png'), 'not an image');
  const image = await writeImage(path.join(scratch, 'paint.png'), '#e00000');
  const address = `data:image/png;base64,${fs.readFileSync(image, 'base64')}`;
  const { page } = await launch({ webgl: false });
  await addCube(page);

  await dropFiles(page, [folder], await centreOf(row(page, 'Cube')));
  await expect(page.getByText('Left out 2 of 5 files')).toBeVisible();
  await expect(page.getByText(/Cannot use oak_emissive_1k.png/)).toBeAttached();
  await showPanel(page, 'Materials');
  await material(page, 'oak').click();
  const map = (name: string) => attributes(page).getByRole('textbox', { name, exact: true });
  await expect(map('Metal/Rough Map')).toHaveValue('oak_arm_1k.png');
  await dropFiles(page, [image], await centreOf(map('Color Map')));
  await expect(map('Color Map')).toHaveValue('paint.png');

  await dropAddress(page, address, row(page, 'Cube'));
  await expect(material(page, 'Web image')).toBeVisible();
  await dropAddress(page, new URL('/oak.png', page.url()).href, row(page, 'Cube'));
  await expect(page.getByText(/holds only a web address/)).toBeVisible();

  await select(page, 'Cube');
  await page.evaluate(
    async (bytes) => {
      const blob = new Blob([Uint8Array.from(bytes)], { type: 'image/png' });
      await navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
    },
    [...fs.readFileSync(image)],
  );
  await page.keyboard.press('ControlOrMeta+v');
  await expect(material(page, 'image')).toBeVisible();

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(material(page, 'image')).toBeHidden();
  await chooseMenu(page, 'Edit', 'Paste');
  await expect(material(page, 'image')).toBeVisible();
  await select(page, 'Cube');

  // Nodes that are copied later win over the image.
  await page.keyboard.press('ControlOrMeta+c');
  const types = () => page.evaluate(async () => (await navigator.clipboard.read())[0]?.types ?? []);
  await expect.poll(types).not.toContain('image/png');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('treeitem', { name: /^Cube/ })).toHaveCount(2);
  await chooseMenu(page, 'Edit', 'Paste');
  await expect(page.getByRole('treeitem', { name: /^Cube/ })).toHaveCount(3);
});
