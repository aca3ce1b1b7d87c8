import type { Group } from './support/Bench';
import { sceneFile } from './support/sceneFile';
import { driverChain, keyedCubes } from './viewport/animation';
import { feeding } from './viewport/feeding';
import { idling, opening, orbiting, picking, scrubbing } from './viewport/inWindow';
import { ViewportWindow } from './viewport/ViewportWindow';

const COUNT = 100_000;

/** Main's half of the viewport through its socket, and then the real window on software GL. */
export const viewport: Group = async (bench) => {
  const { report, scratch } = bench;
  const file = await sceneFile(COUNT, scratch);
  await keyedCubes(bench);
  await driverChain(bench);
  await feeding(bench, file);
  await using editor = await ViewportWindow.start(scratch);
  await opening(editor, report, file);
  await idling(editor, report);
  await picking(editor, report);
  await scrubbing(editor, report);
  await orbiting(editor, report);
};
