import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { IMAGE_CACHE_BYTES } from '../app/main/bitmap/read/ImageCache';
import { measureMemory, type Memory, pageLiveMemory } from './endurance/measureMemory';
import { ScriptedUser } from './endurance/ScriptedUser';
import { viewImages } from './endurance/viewImages';
import { WITH_PLUGIN } from './images/callPlugin';
import { Viewer } from './images/Viewer';
import type { Group } from './support/Bench';
import { BenchBrowser } from './support/BenchBrowser';
import { BenchEditor } from './support/BenchEditor';
import type { Figure } from './support/Report';
import { sceneFile } from './support/sceneFile';
import { time } from './support/timing';

/** Ten a second for an hour. */
const EDITS = 36_000;
/** Once round the edited objects, so that their new values and code that loads on first use do not count as growth. */
const FIRST_EDITS = 1000;
const IMAGES = 500;
/** These edits come nowhere near the usual budget, which would then prove nothing. */
const UNDO_MEGABYTES = 16;

export const endurance: Group = async ({ report, scratch }) => {
  const userData = path.join(scratch, 'user');
  await mkdir(userData);
  await writeFile(
    path.join(userData, 'settings.json'),
    JSON.stringify({ undoMegabytes: UNDO_MEGABYTES }),
  );
  await using editor = await BenchEditor.start(scratch, [...WITH_PLUGIN, '--user-data', userData]);
  await editor.open(await sceneFile(10_000, scratch));
  const user = new ScriptedUser(editor.window);
  await user.openPanels();
  await user.edit(FIRST_EDITS);

  const add = (work: string, value: number, rest?: Pick<Figure, 'peer' | 'limit'>): void =>
    report.add({ work, value, unit: 'MB', ...rest });
  const run = async (
    name: string,
    work: () => Promise<void>,
    budget: string,
    budgetBytes: number,
  ): Promise<Memory> => {
    const before = await measureMemory(editor, scratch);
    const seconds = Math.round((await time(work)) / 1000);
    const after = await measureMemory(editor, scratch);
    add(`${name} (${seconds} s): growth of main's live memory`, after.mainLive - before.mainLive, {
      peer: { name: budget, value: budgetBytes / 1e6 },
      limit: 1,
    });
    add("Main's resident memory after them", after.mainResident, {
      peer: { name: 'before', value: before.mainResident },
    });
    return after;
  };
  await run('36,000 edits', () => user.edit(EDITS), 'undo budget', UNDO_MEGABYTES * 2 ** 20);

  await using browser = await BenchBrowser.launch();
  const page = await browser.open(await editor.plinth.url());
  await page.locator('.dock-tab').getByText('Picture Viewer', { exact: true }).click();
  const pageBefore = await pageLiveMemory(page);
  const viewer = new Viewer(editor.window);
  const { codecResident } = await run(
    '500 images',
    () => viewImages(viewer, page, scratch, IMAGES),
    'image cache budget',
    IMAGE_CACHE_BYTES,
  );
  add("The codec process's resident memory after them", codecResident);
  add("The page's live memory after them", await pageLiveMemory(page), {
    peer: { name: 'before', value: pageBefore },
  });
};
