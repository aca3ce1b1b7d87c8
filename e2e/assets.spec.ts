import fs from 'node:fs';
import path from 'node:path';
import { attributes, showPanel, writeImage } from './support/editorPage';
import { chooseFile, expect, test } from './support/fixtures';

test('a missing texture is found, follows the disk, and is embedded', async ({
  launch,
  scratch,
}) => {
  const model = path.join(scratch, 'model.gltf');
  fs.writeFileSync(
    model,
    JSON.stringify({
      asset: { version: '2.0' },
      images: [{ uri: 'old/Wood.png' }],
      textures: [{ source: 0 }],
      materials: [{ name: 'Oak', pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    }),
  );
  const folder = path.join(scratch, 'new');
  fs.mkdirSync(folder);
  const image = await writeImage(path.join(folder, 'wood.png'), '#ff0000');
  const { page } = await launch({ files: [model], webgl: false });
  await showPanel(page, 'Assets');
  const row = page.getByRole('grid', { name: 'Assets' }).getByRole('row');
  await expect(row).toContainText('Missing');
  await row.getByRole('button', { name: 'Oak' }).click();
  await expect(attributes(page).getByText('Missing', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'Find Missing…' }).click();
  await chooseFile(page, folder);
  await expect(row).toContainText('Linked');
  await expect(attributes(page).getByText('Missing', { exact: true })).toBeHidden();

  const fieldColor = () =>
    attributes(page)
      .locator('.texture-preview canvas')
      .evaluate((canvas: HTMLCanvasElement) =>
        canvas.getContext('2d')!.getImageData(0, 0, 1, 1).data.join(),
      );
  await expect.poll(fieldColor).toBe('255,0,0,255');
  await showPanel(page, 'Materials');
  fs.renameSync(await writeImage(path.join(folder, 'draft.png'), '#0000ff'), image);
  await expect.poll(fieldColor).toBe('0,0,255,255');

  await showPanel(page, 'Assets');
  await row.getByText('Linked').click();
  await page.keyboard.press('e');
  await expect(row).toContainText('Embedded');
  await row.getByText('Embedded').dblclick();
  await expect(page.locator('.dv-active-tab').getByText('Picture Viewer')).toBeVisible();
});
