import { setTimeout } from 'node:timers/promises';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../app/shared/protocol/interactionMessages';
import * as bfm from '../../app/shared/protocol/viewportMessages';
import type { Bench } from '../support/Bench';
import { BenchEditor } from '../support/BenchEditor';
import { longestPause } from '../support/longestPause';
import { median, repeat, time } from '../support/timing';
import { type Feed, markersOf, subscribe } from './subscribe';

const MANY = 10_000;
const RUNS = 5;
/** Between two edits, as a user would. */
const REST_MS = 200;

/** From a message until its patch has arrived, with no page to share the cores. */
export async function feeding({ report, scratch }: Bench, file: string): Promise<void> {
  await using editor = await BenchEditor.start(scratch);
  const { window } = editor;
  await editor.open(file);
  let feed!: Feed;
  let value = 0;
  const { longest } = await longestPause(window, async () => {
    value = await time(async () => (feed = await subscribe(window)));
  });
  report.add({ work: 'Main sends the viewport the whole scene', value, unit: 'ms' });
  report.add({ work: 'Its longest pause meanwhile', value: longest, unit: 'ms', limit: 50 });

  const channel = window.channel('viewport');
  const meshes = feed.patches.flatMap(({ looks }) => looks.filter(({ look }) => look.mesh));
  const objects = markersOf(meshes).slice(0, MANY);
  const timed = async (work: () => Promise<unknown>): Promise<number> => {
    await setTimeout(REST_MS);
    return time(() => work().then(() => feed.caughtUp()));
  };
  const add = (work: string, samples: number[], limit?: number): void =>
    report.add({
      work: `Main, 10,000 objects: ${work}`,
      value: median(samples),
      unit: 'ms',
      limit,
    });

  const select = (markers: number[]): Promise<unknown> =>
    channel.call(bfm.BFM_VIEW_SELECT, { objects: markers, mode: 'replace' });
  add('select', await repeat(RUNS, () => select([]).then(() => timed(() => select(objects)))));
  channel.post(BFM_INTERACTSTART, {});
  const move = (run: number): Promise<number> =>
    timed(() => channel.call(bfm.BFM_VIEW_MOVE, { offset: [0, run + 1, 0] }));
  add('a tick of a move', await repeat(RUNS, move));
  await channel.call(BFM_INTERACTEND, { escape: false });
  const deletions = await repeat(RUNS, async () => [
    await timed(() => window.run('edit.delete')),
    await timed(() => window.run('edit.undo')),
  ]);
  for (const [index, work] of ['delete', 'undo that'].entries())
    add(
      work,
      deletions.map((pair) => pair[index]),
      100,
    );
}
