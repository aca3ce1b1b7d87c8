import path from 'node:path';
import { expect, test } from 'vitest';
import { Registrations } from '../../../shared/Registry';
import '../../builtins';
import { registerObjectPlugin } from '../../plugins/registerNodePlugin';
import { Osphere } from '../../scene/types/nodeIds';
import { scratchFolder } from '../../testing/scratchFolder';
import { getIcon, registerIcon } from './icons';
import { saveImage } from '../write/saveImage';
import { onePixel, rgbaAt } from '../testing/bitmapValues';

test('a registered icon is a copy, and goes with its plugin', async () => {
  const bitmap = onePixel('RGB', [1, 2, 3]);
  const registrations = new Registrations();
  registrations.record(() => registerIcon(1000001, bitmap));
  for (const other of [bitmap, await getIcon(1000001)]) other.clear(9, 9, 9);
  expect(rgbaAt(await getIcon(1000001))).toEqual([1, 2, 3, 255]);
  expect(() => registerIcon(1000001, bitmap)).toThrow('is taken');
  registrations.withdraw();
  await expect(getIcon(1000001)).rejects.toThrow('There is no icon 1000001');
});

test("an icon comes from a resource folder, or from a node type's file", async () => {
  const folder = scratchFolder();
  const icon = path.join(folder, 'kite.tif');
  await saveImage(onePixel('ARGB', [4, 5, 6, 7]), icon);
  registerObjectPlugin({ id: 1000002, key: 'kite', name: 'Kite', icon });
  for (const id of ['kite.tif', 'kite', 1000002])
    expect(rgbaAt(await getIcon(id, { folder }))).toEqual([4, 5, 6, 7]);
});

test('a built-in icon comes by its name, or by its node type', async () => {
  for (const id of ['sphere', Osphere]) {
    const ring = await getIcon(id);
    expect([ring.getBw(), ring.getAlphaPixel(32, 32), ring.getAlphaPixel(32, 5)]).toEqual([
      64, 0, 255,
    ]);
  }
  expect((await getIcon('undo')).getBh()).toBe(64);
});
