import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SEEDED } from '../../../shared/data/testing/arbitraries';
import { PlinthError } from '../../../shared/PlinthError';
import { addMaterialTag } from '../../builtins/materialTag';
import { checksumOf } from '../../files/journal/journalFormat';
import { JournalOwner } from '../../files/journal/JournalOwner';
import { listGenerations, readJournal } from '../../files/journal/readJournal';
import { replayJournal } from '../../files/journal/replayJournal';
import { activeDialogHost } from '../../gui/dialogs/running/DialogHost';
import { addMaterial, addObject, outline, sceneText } from '../../scene/testing/scenes';
import { scratchFolder } from '../../testing/scratchFolder';
import { createGallery } from '../examples/gallery';
import { startEditor } from '../testing/startEditor';
import { inspectJournal } from './inspectJournal';
import type { RecoveryBox, RecoveryChoice } from './RecoveryBox';
import { replayRunning } from './testing/replayRunning';

const DEAD = '0123456789abcdef';

async function start(doc?) {
  const started = await startEditor(doc);
  const { editor, folder, user, run } = started;
  const { scene, journal } = editor;
  const root = path.join(folder, 'recovery');
  const file = path.join(folder, 'Chair.plinth');
  let count = 0;
  return {
    ...started,
    scene,
    journal,
    root,
    file,
    add: (...names) => names.forEach((name) => scene.edit('Add', (doc) => addObject(doc, name))),
    /** What a kill at this moment would leave. */
    leftByKill: (inside = root) => {
      const copy = path.join(inside, `${DEAD}-${++count}`);
      fs.cpSync(journal.folder, copy, { recursive: true });
      return copy;
    },
    saveAs: async (to = file) => {
      user.files.push(to);
      await run('file.saveAs');
      await journal.settled;
    },
    answer: async (command, ...answers) => {
      user.answers.push(...answers);
      await run(command);
      await journal.settled;
    },
    expectReplay: () => expect(sceneText(replayRunning(editor))).toBe(sceneText(scene.doc)),
  };
}

const recovered = (folder) => outline(replayJournal(readJournal(folder)).doc);
const firstFile = (folder) => path.join(folder, '1.journal');
const change = (file, how) => fs.writeFileSync(file, how(fs.readFileSync(file, 'utf8')));

it('replays moves, links and meshes, on a snapshot and on a saved file', async () => {
  const { scene, root, run, saveAs, journal, expectReplay } = await start(createGallery());
  const { doc } = scene;
  expect(fs.existsSync(root)).toBe(false);
  const cube = doc.transact('Add', () => addObject(doc, 'cube', 'cube'));
  const paint = doc.transact('Add', () => addMaterial(doc, 'paint'));
  doc.transact('Assign', () => addMaterialTag(cube, paint));
  for (const base of ['snapshot', 'file']) {
    const steps = [
      () => paint.remove(),
      () => cube.getFirstTag().setName(`edited while its link is dead, on a ${base}`),
      () => doc.objects.getItems().forEach((each) => (each.remove(), doc.insertObject(each))),
      () =>
        doc.objects
          .getItems()
          .slice(1, 4)
          .forEach((each) => (each.remove(), each.insertUnder(cube))),
      () => cube.remove(),
    ];
    for (const step of steps) {
      scene.edit('Step', step);
      expectReplay();
    }
    expect(readJournal(journal.folder).base !== null).toBe(base === 'file');
    for (const travel of ['undo', 'redo', 'undo'])
      steps.forEach(() => (doc.history[travel](), expectReplay()));
    await saveAs();
  }
  doc.setSelection([cube]);
  await run('edit.makeEditable');
  expectReplay();
  scene.edit('Rename', () => doc.searchObject('cube').setName('mesh'));
  expect([...readJournal(journal.folder).blobs.values()].map((parts) => parts.length)).toEqual([1]);

  scene.edit('Delete', () => paint.remove());
  await saveAs();
  doc.doUndo();
  expectReplay();
});

it('writes nothing for previews, and flushes an edit unasked', async () => {
  const { scene, add, journal, expectReplay } = await start();
  add('a');
  await journal.settled;
  const size = () => fs.statSync(firstFile(journal.folder)).size;
  const before = size();
  const { history } = scene.doc;
  history.beginGesture();
  for (const name of 'bcd') history.preview('Drag', () => addObject(scene.doc, name));
  expect(size()).toBe(before);
  const flush = vi.spyOn(journal['current'].writer.file, 'flush');
  history.endGesture();
  expectReplay();
  await expect.poll(() => flush.mock.calls.length, { timeout: 30_000 }).toBe(1);
});

it('keeps the data of a missing plugin', async () => {
  const { editor, scene, file, journal, add, expectReplay } = await start();
  const node = '{"id":2,"type":"com.example.gone","values":{"to":{"$link":3},"size":7}}';
  fs.writeFileSync(file, `{"plinth":1}\n${node}\n{"id":3,"type":"null"}\n{"end":true}\n`);
  await editor.openFiles([file]);
  await journal.settled;
  expect(readJournal(journal.folder)).toBeNull();
  const [gone, target] = scene.doc.getObjects();
  scene.edit('Delete', () => target.remove());
  scene.edit('Rename', () => gone.setName('renamed'));
  scene.doc.doUndo();
  scene.doc.doUndo();
  add('a');
  expectReplay();
  expect(sceneText(replayRunning(editor))).toContain('{"$link":3}');
});

it('offers, recovers with the path, and journals the recovered scene', async () => {
  const { scene, add, saveAs, leftByKill, answer, file, root, seen, journal, expectReplay } =
    await start();
  add('a');
  await saveAs();
  add('b', 'c');
  const left = leftByKill();
  await answer('file.new', 'Don’t Save');
  expect(fs.readdirSync(root)).toEqual([path.basename(left)]);

  let label;
  activeDialogHost().changed.subscribe(() => {
    const [session] = activeDialogHost().sessions;
    label ??= (session?.dialog as RecoveryBox<RecoveryChoice>)?.chosen?.label;
  });
  await answer('file.recover', 'Later');
  expect(label).toMatch(/^Chair.plinth – 2 edits, .*\d/);
  await answer('file.recover', 'Discard', 'Keep', 'Recover');
  expect([outline(scene.doc), scene.origin.path, scene.isModified]).toEqual(['a b c', file, true]);
  expect(fs.readdirSync(journal.folder)).toEqual(['2.journal']);
  add('d');
  expectReplay();
  expect(inspectJournal(journal.folder).edits).toBe(3);

  leftByKill();
  await answer('file.recover', 'Discard', 'Discard');
  await answer('file.recover');
  expect(seen.notices.at(-1).text).toBe('There is nothing to recover');
  await answer('file.quit', 'Don’t Save');
  expect(fs.readdirSync(root)).toEqual([]);
});

it.each(['changed', 'gone'])('recovers a separate copy when the file has %s', async (fate) => {
  const { scene, add, saveAs, leftByKill, answer, file, seen } = await start();
  add('a');
  await saveAs();
  add('b');
  leftByKill();
  if (fate === 'gone') fs.rmSync(file);
  else change(file, (text) => text.replace('"a"', '"theirs"'));
  await answer('file.recover', 'Recover', 'Don’t Save');
  expect(outline(scene.doc)).toBe('a b');
  expect(scene.origin).toMatchObject({ name: 'Chair (recovered)', path: null });
  expect(seen.notices.at(-1).details[0]).toContain('has changed or gone');
});

it('is right on both sides of a save’s rename, with and without edits during the save', async () => {
  const { scene, add, saveAs, leftByKill, file, journal } = await start();
  add('a');
  await saveAs();
  const before = [];
  let during = () => undefined;
  let left;
  scene.saving.subscribe(() => {
    during();
    left = leftByKill(scratchFolder());
    before.push(inspectJournal(left)?.origin.path ?? 'nothing');
  });
  const other = path.join(path.dirname(file), 'Other.plinth');

  add('b');
  await saveAs();
  expect(inspectJournal(left)).toBeNull();

  add('c');
  during = () => add('d');
  await saveAs(other);
  for (const folder of [left, journal.folder]) {
    expect(inspectJournal(folder)).toMatchObject({ origin: { path: other }, edits: 1, notes: [] });
    expect(recovered(folder)).toBe('a b c d');
  }

  // Back at what the old file holds, which the new one does not.
  during = () => void scene.doc.doUndo();
  await saveAs(other);
  expect(inspectJournal(left).origin.path).toBe(other);
  expect(recovered(left)).toBe('a b c');
  expect(before).toEqual([file, file, 'nothing']);
});

it('compacts by size, and a compaction that was cut short costs nothing', async () => {
  const { scene, add, journal, leftByKill, settle, expectReplay } = await start();
  add('a');
  const object = scene.doc.getFirstObject();
  for (let edit = 0; edit < 45; edit++)
    scene.edit('Rename', () => object.setName(`${edit}`.padEnd(100_000, '.')));
  scene.edit('Rename', () => object.setName('last'));
  const left = leftByKill();
  await settle();
  await journal.settled;
  expect(listGenerations(journal.folder)).toEqual([2]);
  expectReplay();
  const compacted = fs.readFileSync(path.join(journal.folder, '2.journal'));
  expect(compacted.length).toBeLessThan(1000);
  for (const length of [0, 10, compacted.length - 40, compacted.length]) {
    fs.writeFileSync(path.join(left, '2.journal'), compacted.subarray(0, length));
    expect([recovered(left), inspectJournal(left).edits]).toEqual(['last', 47]);
  }
});

it('loses only a torn last record, and tells of damage in the middle', async () => {
  const { add, leftByKill } = await start();
  add('a', 'b', 'c', 'd');
  const cases = [
    [(text) => text.slice(0, -9), 'a b c', 'very last edit'],
    [(text) => text.replace('"d"', '"x"'), 'a b c', 'very last edit'],
    [(text) => text.replace('"c"', '"x"'), 'a b', 'is damaged'],
    [(text) => text.replace(/.*"b".*\n/, ''), 'a', 'is damaged'],
  ] as const;
  for (const [how, names, note] of cases) {
    const left = leftByKill();
    change(firstFile(left), how);
    expect(recovered(left)).toBe(names);
    expect(inspectJournal(left).notes).toEqual([expect.stringContaining(note)]);
  }
});

it('leaves a newer journal alone, and says where a damaged one is kept', async () => {
  const { add, leftByKill, answer, seen, user, run } = await start();
  add('a');
  const [newer, damaged] = [leftByKill(), leftByKill()];
  change(firstFile(newer), (text) => text.replace('journal 1', 'journal 2'));
  change(firstFile(damaged), (text) => text.replace('"a"', '"x"'));
  await answer('file.new', 'Don’t Save');
  user.answers.push('Recover');
  await expect(run('file.recover')).rejects.toThrow(`first edit. It is kept in ${damaged}`);
  expect(seen.notices.at(-1).text).toContain(`update Plinth. It is kept in ${newer}`);
  expect([newer, damaged].map(listGenerations)).toEqual([[1], [1]]);
});

it('does not offer the journal of an editor that is running', async () => {
  const { add, leftByKill, answer, folder, seen, scene } = await start();
  const other = new JournalOwner(folder, (error) => expect.fail(String(error)));
  onTestFinished(() => other.stop());
  add('a');
  fs.renameSync(leftByKill(), other.nameFolder());
  await answer('file.new', 'Don’t Save');
  await answer('file.recover');
  expect(seen.notices.at(-1).text).toBe('There is nothing to recover');
  other.stop();
  await answer('file.recover', 'Recover');
  expect(outline(scene.doc)).toBe('a');
});

it('goes on editing when the journal cannot be written, says so once, and tries again', async () => {
  const { add, root, scene, seen, settle, saveAs, expectReplay } = await start();
  fs.writeFileSync(root, 'in the way');
  add('a', 'b');
  await saveAs();
  add('c');
  await settle();
  expect(outline(scene.doc)).toBe('a b c');
  expect(seen.notices.map(({ text }) => text)).toEqual([expect.stringContaining(root)]);
  fs.rmSync(root);
  await saveAs();
  add('d');
  expectReplay();
});

it('ends in a scene or a clear error, however a journal is mutated', async () => {
  const { scene, add, leftByKill } = await start();
  const states = ['a', 'b', 'c', 'd'].map((name) => (add(name), outline(scene.doc)));
  const [a, b, c] = scene.doc.getObjects();
  for (const step of [() => (b.remove(), b.insertUnder(a)), () => c.remove(), () => a.setName('e')])
    states.push((scene.edit('Step', step), outline(scene.doc)));
  const left = leftByKill();
  const whole = fs.readFileSync(firstFile(left), 'latin1');
  // With the checksums made right again, a mutation reaches the replay itself.
  const resign = (text) => {
    let checksum = '';
    return text.replace(
      /^[0-9a-f]{16} (.*)$/gm,
      (_, json) => `${(checksum = checksumOf(checksum, json))} ${json}`,
    );
  };
  const pieces = ['', '\n', '\0', '0', '1', '2', '3', '9', '-1', 'null', '[]', '"', '__proto__'];
  const splice = fc.tuple(
    fc.nat(),
    fc.constantFrom(0, 1, 1, 1, 5, 200, 9999),
    fc.constantFrom(...pieces),
  );
  const digits = [...whole.matchAll(/(?<=":)\d/g)].map(({ index }) => index);
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.array(splice, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (splices, isSigned) => {
        const text = splices.reduce((text, [number, length, piece]) => {
          const at = isSigned ? digits[number % digits.length] : number % whole.length;
          return text.slice(0, at) + piece + text.slice(at + length);
        }, whole);
        fs.writeFileSync(firstFile(left), isSigned ? resign(text) : text, 'latin1');
        let names;
        try {
          names = inspectJournal(left) && recovered(left);
        } catch (error) {
          expect(error).toBeInstanceOf(PlinthError);
          return void outcomes.add('error');
        }
        if (!isSigned) expect([null, ...states]).toContain(names);
        if (names) outcomes.add('scene');
      },
    ),
    { ...SEEDED, numRuns: process.env.PLINTH_LONG_TESTS ? 20_000 : 300 },
  );
  expect([...outcomes].sort()).toEqual(['error', 'scene']);
}, 600_000);
