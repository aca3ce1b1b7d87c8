import { editingAll, editingMany } from './panels/bulkEdits';
import { PanelWindow } from './panels/PanelWindow';
import { COUNT } from './panels/places';
import { scrubbing, selecting } from './panels/pointing';
import { scrolling } from './panels/scrolling';
import { searching } from './panels/searching';
import { watchRenders } from './panels/watchRenders';
import type { Group } from './support/Bench';
import { sceneFile } from './support/sceneFile';

/** The real window on 100,000 objects, all unfolded, with the viewport closed. */
export const panels: Group = async ({ report, scratch }) => {
  await using editor = await PanelWindow.start(scratch, await sceneFile(COUNT, scratch));
  const page = await editor.load(watchRenders);
  await searching(page, report);
  await selecting(page, report);
  await scrubbing(editor, report);
  await scrolling(page, report);
  await editingMany(page, report);
  await editingAll(page, report);
};
