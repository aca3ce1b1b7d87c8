import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { listGenerations } from '../../files/journal/readJournal';
import { replayJournal } from '../../files/journal/replayJournal';
import { UserPrompts } from '../../gui/UserPrompts';
import { BaseDocument } from '../../scene/BaseDocument';
import { addObject } from '../../scene/testing/scenes';
import { replaceScene } from '../../files/replaceScene';
import { scratchFolder } from '../../testing/scratchFolder';
import { OpenScene, UNTITLED } from '../OpenScene';
import { inspectJournal } from './inspectJournal';
import { SceneJournal } from './SceneJournal';

const OBJECTS = 100_000;
const EDITS = 50_000;

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

it.runIf(process.env.PLINTH_LONG_TESTS)(
  'prints the figures of docs/recovery.md',
  { timeout: 600_000 },
  async () => {
    const [scene, doc, folder] = [new OpenScene(), new BaseDocument(), scratchFolder()];
    const objects = Array.from({ length: OBJECTS }, (_, index) =>
      addObject(doc, `Cube ${index}`, 'cube'),
    );
    let serial = 0;
    const edit = () =>
      scene.edit('Rename', () => objects[(++serial * 7919) % OBJECTS].setName(`Edit ${serial}`));
    const editMany = async () => {
      const times = [];
      for (let count = 0; count < EDITS; count++) {
        times.push(time(edit));
        if (count % 100 === 0) await new Promise(setImmediate);
      }
      times.sort((a, b) => a - b);
      return { median: times[EDITS / 2], p99: times[EDITS * 0.99] };
    };
    scene.replace(doc, UNTITLED);
    const withoutJournal = await editMany();
    const journal = new SceneJournal(scene, new UserPrompts(null), folder);
    const firstEditUntitled = time(edit);

    const file = path.join(folder, 'big.plinth');
    const { fingerprint } = await replaceScene(doc, file, { expected: null });
    scene.markSaved(doc.history.revision, { name: 'big', path: file, fingerprint, folder });
    await journal.settled;
    const firstEditSaved = time(edit);
    const withJournal = await editMany();
    await journal.stop();

    let recovered;
    const recovery = time(
      () => (recovered = replayJournal(inspectJournal(journal.folder).journal)),
    );
    const names = (each) =>
      each
        .getObjects()
        .map((object) => object.getName())
        .join();
    expect(names(recovered.doc) === names(doc)).toBe(true);
    const [generation] = listGenerations(journal.folder);
    const { size } = fs.statSync(path.join(journal.folder, `${generation}.journal`));
    console.log({
      withoutJournal,
      withJournal,
      firstEditUntitled,
      firstEditSaved,
      recovery,
      generation,
      size,
    });
  },
);
