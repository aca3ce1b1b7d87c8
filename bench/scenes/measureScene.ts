import { stat } from 'node:fs/promises';
import { sceneFile } from '../support/sceneFile';
import { median, repeat } from '../support/timing';
import { SceneSession } from './SceneSession';

export interface SceneFigures {
  /** In an editor that has just started. */
  readonly firstOpen: number;
  readonly open: number;
  readonly edit: number;
  readonly firstSave: number;
  readonly save: number;
  readonly fileMegabytes: number;
  /** After opening, editing and saving, and before a second scene is opened. */
  readonly peakMegabytes: number;
  readonly openMegabytes: number;
}

const EDITS = 501;

export async function measureScene(
  count: number,
  runs: number,
  scratch: string,
): Promise<SceneFigures> {
  const file = await sceneFile(count, scratch);
  await using session = await SceneSession.start(scratch);
  const firstOpen = await session.open(file);
  const openMegabytes = session.editor.memory('peak');
  await session.showPanels();
  const edit = median(await repeat(EDITS, () => session.edit()));
  const saves = await repeat(runs, async () => {
    await session.rest();
    await session.edit();
    return session.save();
  });
  const peakMegabytes = session.editor.memory('peak');
  await session.hideViewport();
  return {
    firstOpen,
    open: median(await repeat(runs, () => session.rest().then(() => session.open(file)))),
    edit,
    firstSave: saves[0],
    save: median(saves),
    fileMegabytes: (await stat(file)).size / 1e6,
    peakMegabytes,
    openMegabytes,
  };
}
