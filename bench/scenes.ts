import path from 'node:path';
import { measureScene } from './scenes/measureScene';
import type { Group } from './support/Bench';

interface BlenderFigures {
  readonly open: number;
  readonly edit: number;
  readonly save: number;
  readonly bytes: number;
  readonly megabytes: number;
}

const RUNS = 5;

export const scenes: Group = async ({ report, blender, scratch }) => {
  const add = (work: string, value: number, unit: string, theirs?: number, limit?: number): void =>
    report.add({ work, value, unit, peer: { name: 'Blender', value: theirs }, limit });
  const small = await measureScene(1000, RUNS, scratch);
  const medium = await measureScene(10_000, RUNS, scratch);
  const large = await measureScene(100_000, RUNS, scratch);

  const blend = path.join(scratch, 'scene.blend');
  const theirMedium = await blender?.run<BlenderFigures>(['scene.py'], ['10000']);
  const theirs = await blender?.run<BlenderFigures>(
    ['scene.py', 'keepScene.py', 'peakMemory.py'],
    [blend, '100000'],
  );
  const memory = await blender?.run<BlenderFigures>(['openScene.py', 'peakMemory.py'], [blend]);

  add('Open 100,000 objects, world matrices ready', large.open, 'ms', theirs?.open, 1 / 25);
  add('The same in an editor that has just started', large.firstOpen, 'ms', theirs?.open);
  add('Open 10,000', medium.open, 'ms', theirMedium?.open, 1 / 5);
  add('The same in an editor that has just started', medium.firstOpen, 'ms', theirMedium?.open);
  add(
    'One edit with evaluation, undo step and journal, at 100,000',
    large.edit,
    'ms',
    theirs?.edit,
    1 / 200,
  );
  const peer = { name: 'Plinth at 1,000', value: small.edit };
  report.add({ work: 'The same edit', value: large.edit, unit: 'ms', peer, limit: 1.5 });
  add('Save 100,000 after one edit, flush included', large.save, 'ms', theirs?.save, 2);
  add('The first of those saves', large.firstSave, 'ms', theirs?.save);
  add('The size of that file', large.fileMegabytes, 'MB', theirs && theirs.bytes / 1e6, 1 / 10);
  add(
    'Peak memory of main with 100,000 open, edited and saved',
    large.peakMegabytes,
    'MB',
    theirs?.megabytes,
    1 / 6,
  );
  add('Peak memory when both have only opened it', large.openMegabytes, 'MB', memory?.megabytes);
};
