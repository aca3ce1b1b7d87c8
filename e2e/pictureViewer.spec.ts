import fs from 'node:fs';
import path from 'node:path';
import { centreOf, showPanel, writeImage } from './support/editorPage';
import { chooseFile, dropFiles, expect, test } from './support/fixtures';

test('the Picture Viewer opens, probes, compares and saves pictures', async ({
  launch,
  scratch,
}) => {
  const [red, blue, saved] = ['red.png', 'blue.png', 'saved.tif'].map((name) =>
    path.join(scratch, name),
  );
  await writeImage(red, '#c80000');
  await writeImage(blue, '#0000c8');
  const { page } = await launch({ webgl: false });
  await showPanel(page, 'Picture Viewer');
  const panel = page.getByRole('region', { name: 'Picture Viewer' });
  const canvas = panel.getByRole('application', { name: 'Picture' });
  const colorBesideCentre = (offset: number) => () =>
    canvas.evaluate((element: HTMLCanvasElement, dx) => {
      const [x, y] = [element.width / 2 + dx, element.height / 2];
      return element.getContext('2d').getImageData(x, y, 1, 1).data.slice(0, 3).join();
    }, offset);
  const choose = async (menu: RegExp, name: string) => {
    await panel.getByRole('button', { name: menu }).click();
    await page.getByRole('menuitemcheckbox', { name }).click();
  };

  await panel.getByRole('button', { name: 'Open Image' }).click();
  await chooseFile(page, red);
  await expect.poll(colorBesideCentre(0)).toBe('200,0,0');
  await canvas.press('+');
  await expect(panel.getByRole('group', { name: 'Probe' })).toContainText('R 200 G 0 B 0');

  await dropFiles(page, [blue], await centreOf(canvas));
  await expect.poll(colorBesideCentre(0)).toBe('0,0,200');
  await panel.getByRole('button', { name: 'Compare with red.png' }).click();
  await expect.poll(colorBesideCentre(20)).toBe('200,0,0');
  await expect.poll(colorBesideCentre(-20)).toBe('0,0,200');
  await choose(/^Comparison/, 'Difference');
  await expect.poll(colorBesideCentre(0)).toBe('200,0,200');
  await choose(/^Channel/, 'Red');
  await panel.getByRole('slider', { name: 'Exposure' }).fill('-1');
  await expect.poll(colorBesideCentre(0)).toBe('146,146,146');

  await panel.getByRole('button', { name: 'Save Image As' }).click();
  await chooseFile(page, saved);
  await expect.poll(() => fs.existsSync(saved)).toBe(true);
});
