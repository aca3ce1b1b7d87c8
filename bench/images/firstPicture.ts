import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chooseFile } from '../../e2e/support/chooseFile';
import { dropFiles } from '../../e2e/support/dropFiles';
import { timeToPaint } from '../panels/timeToPaint';
import { BenchBrowser } from '../support/BenchBrowser';
import { BenchEditor } from '../support/BenchEditor';
import { median, repeat } from '../support/timing';

const RUNS = 3;
/** For the window's start, and the tiles of the picture before. */
const REST_MS = 400;

/** Median milliseconds from the user's act until the Picture Viewer has painted a preview. */
export async function firstPicture(
  scratch: string,
  jpeg: string,
): Promise<Record<'opened' | 'dropped', number>> {
  await using editor = await BenchEditor.start(scratch);
  await using browser = await BenchBrowser.launch();
  const page = await browser.open(await editor.plinth.url());
  await page.locator('.dock-tab').getByText('Picture Viewer', { exact: true }).click();
  const bytes = await readFile(jpeg);

  const measure = async (
    event: 'click' | 'drop',
    act: (file: string) => Promise<void>,
  ): Promise<number> => {
    const times = await repeat(RUNS, async (run) => {
      // Pictures are cached by content, so each copy ends differently.
      const name = `${event}-${run}.jpg`;
      const file = path.join(scratch, name);
      await writeFile(file, [bytes, name]);
      await setTimeout(REST_MS);
      const elapsed = await timeToPaint(page, event, ['.picture-preview'], () => act(file));
      await page.locator('.picture-status').waitFor();
      return elapsed;
    });
    return median(times);
  };
  return {
    opened: await measure('click', async (file) => {
      await page.getByRole('button', { name: 'Open Image' }).click();
      await chooseFile(page, file);
    }),
    dropped: await measure('drop', async (file) => {
      const box = await page.locator('.picture-stage').boundingBox();
      if (!box) throw new Error('The Picture Viewer is not shown');
      await dropFiles(page, [file], { x: box.x + box.width / 2, y: box.y + box.height / 2 });
    }),
  };
}
