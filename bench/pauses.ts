import path from 'node:path';
import { BFM_OBJECTS_SEARCH } from '../app/shared/protocol/objectMessages';
import { PauseMeter } from './pauses/PauseMeter';
import { writeDracoTerrain, writePlyTerrain } from './pauses/terrain';
import type { Bench, Group } from './support/Bench';
import { BenchEditor } from './support/BenchEditor';
import { sceneFile } from './support/sceneFile';

const EXPORTS = ['Glb', 'Gltf', 'Obj', 'Stl'];

/** The longest that main leaves a message unanswered while the window shows no progress. */
export const pauses: Group = async (bench) => {
  await manyObjects(bench);
  await modelOfManyNodes(bench);
  await largeMesh(bench);
};

async function manyObjects({ report, scratch }: Bench): Promise<void> {
  const file = await sceneFile(100_000, scratch);
  await using editor = await BenchEditor.start(scratch);
  const { window } = editor;
  const meter = await PauseMeter.start(window, report);
  await meter.measure('Open 100,000 objects', () => editor.open(file));
  await meter.edit('First edit');
  await meter.command('Save', 'file.save');
  await exportAll(meter, '100,000 objects', path.join(scratch, 'nodes'));

  await window.channel('objects').call(BFM_OBJECTS_SEARCH, { text: 'Item000' });
  await window.run('select.all');
  await window.channel('objects').call(BFM_OBJECTS_SEARCH, { text: '' });
  if (window.state?.selectedCount !== 10_000) throw new Error('The search missed some objects');
  await meter.command('Copy 10,000', 'edit.copy');
  await meter.command('Duplicate 10,000', 'edit.duplicate');
  await meter.command('Paste 10,000', 'edit.paste');
}

async function modelOfManyNodes({ report, scratch }: Bench): Promise<void> {
  const file = path.join(scratch, 'nodes.glb');
  await using editor = await BenchEditor.start(scratch);
  const meter = await PauseMeter.start(editor.window, report);
  await meter.measure('Open a glb of 100,000 nodes', () => editor.open(file));
  await meter.edit('First edit');
  await meter.command('Import it again, into the scene', 'file.import', file);
  await meter.edit('Next edit');
}

async function largeMesh({ report, scratch }: Bench): Promise<void> {
  const stem = path.join(scratch, 'terrain');
  await writePlyTerrain(`${stem}.ply`);
  await writeDracoTerrain(`${stem}.draco.glb`);
  await using editor = await BenchEditor.start(scratch);
  const meter = await PauseMeter.start(editor.window, report);
  await meter.measure('Open a million triangles, ply', () => editor.open(`${stem}.ply`));
  await meter.edit('First edit');
  await exportAll(meter, 'a million triangles', stem);
  for (const ending of ['glb', 'draco.glb', 'gltf', 'obj', 'stl'])
    await meter.command(
      `Import a million triangles, ${ending}`,
      'file.import',
      `${stem}.${ending}`,
    );
  await meter.edit('Next edit');
}

async function exportAll(meter: PauseMeter, what: string, stem: string): Promise<void> {
  for (const format of EXPORTS) {
    const ending = format.toLowerCase();
    await meter.command(`Export ${what}, ${ending}`, `file.export${format}`, `${stem}.${ending}`);
  }
}
