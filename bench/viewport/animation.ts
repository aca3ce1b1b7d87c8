import path from 'node:path';
import * as attributes from '../../app/shared/protocol/attributeMessages';
import { BFM_ACTION } from '../../app/shared/protocol/interactionMessages';
import { BFM_TIME_SET } from '../../app/shared/protocol/timeMessages';
import { BFM_VIEW_SELECT } from '../../app/shared/protocol/viewportMessages';
import { PlinthProcess } from '../../e2e/support/PlinthProcess';
import { ROOT } from '../../scripts/lib/folders.mjs';
import type { Bench } from '../support/Bench';
import { BenchEditor } from '../support/BenchEditor';
import { median, repeat, time } from '../support/timing';
import { markersOf, subscribe } from './subscribe';

const CUBES = 1000;
const FRAME_RATE = 30;

async function animatedFile(kind: 'keys' | 'drivers', folder: string): Promise<string> {
  const file = path.join(folder, `${kind}.plinth`);
  const script = path.join(ROOT, 'bench/scripts/makeAnimated.js');
  const args = ['run', '--user-data', folder, script, kind, String(CUBES), file];
  const { code, stderr } = await new PlinthProcess(args, folder).ended;
  if (code !== 0) throw new Error(stderr);
  return file;
}

export async function keyedCubes({ report, scratch }: Bench): Promise<void> {
  const file = await animatedFile('keys', scratch);
  await using editor = await BenchEditor.start(scratch);
  await editor.open(file);
  const { patches } = await subscribe(editor.window);
  const channel = editor.window.channel('time');
  const samples = await repeat(90, (frame) =>
    time(() => channel.call(BFM_TIME_SET, { seconds: (frame + 1) / FRAME_RATE })),
  );
  if (patches.length <= samples.length) throw new Error('Some frames moved nothing');
  const work = 'Main, a frame of 1,000 cubes with six tracks each';
  report.add({ work, value: median(samples), unit: 'ms' });
}

export async function driverChain({ report, scratch }: Bench): Promise<void> {
  const file = await animatedFile('drivers', scratch);
  await using editor = await BenchEditor.start(scratch);
  const { window } = editor;
  await editor.open(file);
  const { patches } = await subscribe(window);
  const channel = window.channel('attributes');
  let subject = 0;
  channel.handle(attributes.BFM_ATTRIBUTES_LAYOUT, ({ layout }) => {
    subject = layout?.subject ?? 0;
  });
  await channel.call(attributes.BFM_ATTRIBUTES_OPEN, { view: 0 });
  const objects = markersOf(patches.flatMap(({ looks }) => looks));
  await window.channel('viewport').call(BFM_VIEW_SELECT, { objects, mode: 'replace' });
  const value = { kind: 'text', text: 'x + 1' } as const;
  const samples = await repeat(5, () =>
    time(() => window.channel('parameters').call(BFM_ACTION, { subject, id: 'position.y', value })),
  );
  const work = 'Main, an edit to every link of a chain of 1,000 drivers';
  report.add({ work, value: median(samples), unit: 'ms' });
}
