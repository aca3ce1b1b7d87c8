import fs from 'node:fs';
import path from 'node:path';
import { row, showPanel } from './support/editorPage';
import { expect, test } from './support/fixtures';

test('the Materials panel previews, searches and replaces among many', async ({
  launch,
  scratch,
}) => {
  const model = path.join(scratch, 'paints.gltf');
  const paint = (name: string, baseColorFactor: number[]) => ({
    name,
    pbrMetallicRoughness: { baseColorFactor },
    extensions: { KHR_materials_unlit: {} },
  });
  const corners = Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
  fs.writeFileSync(
    model,
    JSON.stringify({
      asset: { version: '2.0' },
      scenes: [{ nodes: [0] }],
      nodes: [{ name: 'Sign', mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
      accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
      bufferViews: [{ buffer: 0, byteLength: 36 }],
      buffers: [{ uri: `data:;base64,${corners.toString('base64')}`, byteLength: 36 }],
      materials: [
        paint('Red', [1, 0, 0, 1]),
        ...Array.from({ length: 300 }, (_, index) => paint(`Blue ${index}`, [0, 0, 1, 1])),
      ],
    }),
  );
  const { page } = await launch({ files: [model] });
  await showPanel(page, 'Materials');
  const list = page.getByRole('listbox', { name: 'Materials' });
  const tile = (name: string) => list.getByRole('option', { name, exact: true });
  const previewColor = (name: string) =>
    tile(name)
      .locator('canvas.preview')
      .evaluate((canvas: HTMLCanvasElement) =>
        canvas.getContext('2d')!.getImageData(64, 64, 1, 1).data.join(),
      );
  const choose = async (item: string) => {
    await page.getByRole('button', { name: 'Material actions' }).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await expect.poll(() => previewColor('Red'), { timeout: 30_000 }).toBe('255,0,0,255');
  await expect(tile('Blue 299')).toHaveCount(0);

  await tile('Red').click();
  await page.keyboard.press('End');
  await expect(tile('Blue 299')).toBeInViewport();
  await expect.poll(() => previewColor('Blue 299')).toBe('0,0,255,255');
  await page.keyboard.press('F2');
  await list.getByRole('textbox', { name: 'Name' }).fill('Navy');
  await page.keyboard.press('Enter');
  await expect(tile('Navy')).toBeVisible();

  await page.getByRole('searchbox', { name: 'Search materials' }).fill('red');
  await expect(list.getByRole('option')).toHaveCount(1);
  await page.keyboard.press('ArrowDown');
  await expect(tile('Red')).toHaveAttribute('aria-selected', 'true');
  await choose('Replace With…');
  const chooser = page.getByRole('dialog', { name: 'Replace with' });
  await expect(chooser.getByRole('combobox')).toBeFocused();
  await page.keyboard.type('nav');
  await expect(chooser.getByRole('option')).toHaveText(['Navy']);
  await page.keyboard.press('Enter');
  await expect(row(page, 'Sign').getByTitle('Navy')).toBeVisible();

  await page.getByRole('searchbox', { name: 'Search materials' }).fill('');
  await choose('Remove Unused Materials');
  await expect(list.getByRole('option')).toHaveText(['Navy']);
  await tile('Navy').click();
  await choose('Select Users');
  await expect(row(page, 'Sign')).toHaveAttribute('aria-selected', 'true');
});
