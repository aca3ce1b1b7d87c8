import path from 'node:path';
import type { Page } from '@playwright/test';
import { photograph } from '../images/photograph';
import type { Viewer } from '../images/Viewer';

const [SMALLEST_WIDTH, HEIGHT] = [1280, 1024];

/** Shows JPEGs that all differ in size, as fast as main takes them. The page draws what it can, and every tenth in full. */
export async function viewImages(
  viewer: Viewer,
  page: Page,
  scratch: string,
  count: number,
): Promise<void> {
  const photo = await photograph(SMALLEST_WIDTH + count, HEIGHT);
  const write = async (index: number): Promise<string> => {
    const file = path.join(scratch, `${index}.jpg`);
    const part = { left: 0, top: 0, width: SMALLEST_WIDTH + index, height: HEIGHT };
    await photo().extract(part).jpeg({ optimiseCoding: false }).toFile(file);
    return file;
  };
  const view = async (file: string, index: number): Promise<void> => {
    await viewer.open(file);
    if (index % 10 !== 9) return;
    await page.waitForFunction(
      (size) =>
        document.querySelector('.picture-status')?.textContent.startsWith(size) &&
        document.querySelector('.picture-stage [aria-busy=false]') !== null,
      `${SMALLEST_WIDTH + index} × ${HEIGHT}`,
    );
  };
  for (let index = 0, file = await write(0); index < count; index++)
    [file] = await Promise.all([write(index + 1), view(file, index)]);
}
