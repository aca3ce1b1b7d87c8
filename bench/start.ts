import { spawnSync } from 'node:child_process';
import { CLI } from '../scripts/lib/folders.mjs';
import { PLAIN_NODE } from './start/plainNode';
import { timeBlankPage } from './start/timeBlankPage';
import { timeEditorWindow } from './start/timeEditorWindow';
import type { Group } from './support/Bench';
import { sceneFile } from './support/sceneFile';
import { median, repeat, time } from './support/timing';

const OBJECTS = 100;
const COMMAND_RUNS = 15;
const WINDOW_RUNS = 5;
const WINDOW_ALLOWANCE_MS = 500;

// Each pair takes turns, so that a change in the machine's load falls on both.
export const start: Group = async ({ report, scratch }) => {
  const scene = await sceneFile(OBJECTS, scratch);

  const commands = await repeat(COMMAND_RUNS, async () => ({
    bare: await timeNode('-e', '0'),
    info: await timeNode(CLI, 'info', '--user-data', scratch, scene),
  }));
  report.add({
    work: `\`plinth info\` on ${OBJECTS} objects`,
    value: median(commands.map(({ info }) => info)),
    unit: 'ms',
    peer: { name: 'bare Node', value: median(commands.map(({ bare }) => bare)) },
    limit: 4,
  });

  const windows = await repeat(WINDOW_RUNS, async () => ({
    blank: await timeBlankPage(),
    ...(await timeEditorWindow(scene, scratch)),
  }));
  const medianOf = (key: keyof (typeof windows)[number]): number =>
    median(windows.map((run) => run[key]));
  const blank = medianOf('blank');
  report.add({ work: 'Start to the address printed', value: medianOf('address'), unit: 'ms' });
  report.add({
    work: 'Start to a usable window',
    value: medianOf('usable'),
    unit: 'ms',
    peer: { name: 'a blank page', value: blank },
    limit: 1.5 + WINDOW_ALLOWANCE_MS / blank,
  });
  report.add({ work: 'Start to the viewport drawn', value: medianOf('drawn'), unit: 'ms' });
};

function timeNode(...args: string[]): Promise<number> {
  return time(() => {
    const { status, stderr } = spawnSync(process.execPath, args, {
      encoding: 'utf8',
      env: { ...process.env, ...PLAIN_NODE },
    });
    if (status !== 0) throw new Error(stderr);
  });
}
