import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { showPanel } from './support/editorPage';
import { expect, settle, test } from './support/fixtures';

/** A node that is at x = 0, 2 and 1 at frames 0, 30 and 90. */
function slidingNode() {
  const floats = new Float32Array([0, 1, 3, 0, 0, 0, 2, 0, 0, 1, 0, 0]);
  const uri = `data:application/octet-stream;base64,${Buffer.from(floats.buffer).toString('base64')}`;
  const accessor = { bufferView: 0, componentType: 5126, count: 3 };
  return JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ name: 'Slider' }],
    buffers: [{ uri, byteLength: floats.byteLength }],
    bufferViews: [{ buffer: 0, byteLength: floats.byteLength }],
    accessors: [
      { ...accessor, type: 'SCALAR', min: [0], max: [3] },
      { ...accessor, type: 'VEC3', byteOffset: 12 },
    ],
    animations: [
      {
        name: 'Slide',
        samplers: [{ input: 0, output: 1 }],
        channels: [{ sampler: 0, target: { node: 0, path: 'translation' } }],
      },
    ],
  });
}

test('keys are dragged, typed and deleted in the Timeline', async ({ launch, scratch }) => {
  const file = join(scratch, 'slide.gltf');
  await writeFile(file, slidingNode());
  const { page } = await launch({ files: [file], webgl: false });
  await showPanel(page, 'Timeline');
  const panel = page.getByRole('region', { name: 'Timeline' });
  const frame = panel.getByRole('spinbutton', { name: 'Key Frame' });
  await expect(panel.getByRole('treeitem', { name: 'Position X, Slide' })).toBeVisible();
  await settle(page);

  // The range of 90 frames is shown with 3.6 to spare at each end.
  const box = (await panel.getByRole('img', { name: 'Dope sheet' }).boundingBox())!;
  const moveTo = (at: number) =>
    page.mouse.move(box.x + (box.width * (at + 3.6)) / 97.2, box.y + 59);
  for (const escapes of [true, false]) {
    await moveTo(30);
    await page.mouse.down();
    await moveTo(45);
    await expect(frame).toHaveValue('45');
    if (escapes) await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(frame).toHaveValue(escapes ? '30' : '45');
    await settle(page);
  }
  await page.keyboard.press('ControlOrMeta+z');
  await expect(frame).toHaveValue('30');

  await frame.fill('x*2');
  await frame.press('Enter');
  await expect(frame).toHaveValue('60');
  await panel.getByRole('button', { name: 'Curves' }).click();
  await expect(panel.getByRole('img', { name: 'Curves' })).toBeVisible();
  await settle(page);
  const { violations } = await new AxeBuilder({ page })
    .include('[aria-label="Timeline"]')
    .options({ resultTypes: ['violations'] })
    .analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await page.keyboard.press('Delete');
  await expect(frame).toBeHidden();
  await panel.getByRole('tree').press('Enter');
  await expect(panel.getByText('2 keys selected')).toBeVisible();
});
