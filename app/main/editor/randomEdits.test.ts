import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { addMaterial, addObject, parseScene, sceneText } from '../scene/testing/scenes';
import { listWithBranches } from '../scene/nodes/walk';
import { replayRunning } from './recovery/testing/replayRunning';
import { describeDrawn } from './testing/describeDrawn';
import { openMirror } from './testing/openMirror';
import { DRAGS, EDITS, selectSomething } from './testing/randomEdits';
import { RandomUser } from './testing/RandomUser';
import { startEditor } from './testing/startEditor';

const IS_LONG = process.env.PLINTH_LONG_TESTS === '1';
const SEEDS = Array.from({ length: IS_LONG ? 30 : 2 }, (_, index) => index + 1);
const KINDS = [...Object.keys(EDITS), ...Object.keys(DRAGS)];
const STEPS = 100;
const effective = new Set<string>();

function smallScene() {
  const doc = new BaseDocument();
  addObject(addObject(doc, 'A', 'cube'), 'B', 'sphere');
  addObject(addObject(doc, 'Row', 'cloner'), 'C', 'cube');
  addMaterial(doc, 'Paint');
  return doc;
}

async function userFiles(folder: string, chosen: string[]) {
  const create = { width: 2, height: 2, channels: 3, background: 'red' } as const;
  const bytes = new Uint8Array(await sharp({ create }).png().toBuffer());
  const linked = path.join(folder, 'constructor.png');
  writeFileSync(linked, bytes);
  const scene = path.join(folder, 'part.plinth');
  writeFileSync(scene, sceneText(smallScene()));
  return {
    images: [{ name: '__proto__.png', bytes }, { path: linked }],
    chooseScene: () => void chosen.push(scene),
  };
}

test.each(SEEDS)('random edits of every kind, from seed %i', async (seed) => {
  const { editor, folder, ports, user: chooser } = await startEditor(smallScene());
  ports.close();
  const { doc } = editor.scene;
  const files = await userFiles(folder, chooser.files);
  const user = new RandomUser(seed, await openMirror(editor));
  const text = () => sceneText(doc);
  const state = () => ({
    text: text(),
    placements: new Map(user.held.placements),
    position: doc.history.position,
    selected: doc.selection.list().map(({ marker }) => marker),
    take: user.held.takes.current,
    time: user.held.time,
  });
  const expectWindowMatches = async () => {
    await user.window.settle();
    const fresh = await openMirror(editor);
    fresh.close();
    // With nothing selected, a manager goes on showing what its user went to.
    const unlike = doc.selection.count() === 0 ? ['layout', 'values'] : [];
    for (const [name, value] of Object.entries(user.held))
      if (!isDeepStrictEqual(value, fresh.held[name]) && !unlike.includes(name))
        expect(value, name).toEqual(fresh.held[name]);
    if (doc.history.stepCount > 0) expect(sceneText(replayRunning(editor)), 'journal').toBe(text());
    const reopened = parseScene(text()).doc;
    const takeId = doc.findNode(user.held.takes.current)?.storedId;
    reopened.setCurrentTake(
      listWithBranches(reopened).find((node) => node.storedId === takeId) ?? null,
    );
    reopened.setTime(doc.getTime());
    expect(sceneText(reopened)).toBe(text());
    // At a new moment, without the values that are held at this one but not keyed.
    const drawn = doc.evaluation.at(doc.getTime().get(), () => describeDrawn(doc));
    expect(drawn, 'as reopened').toEqual(describeDrawn(reopened));
    expect(user.window.told.notices.filter(({ severity }) => severity === 'error')).toEqual([]);
  };
  const drag = async (kind: string) => {
    const before = state();
    const target = await DRAGS[kind](user);
    const ending = user.pick(['commit', 'commit', 'escape', 'crash']);
    if (ending === 'crash') {
      user.window.close();
      user.window = await openMirror(editor);
    } else await user.letGo(target, ending === 'escape');
    if (ending !== 'commit') expect(state(), ending).toEqual(before);
  };

  /** The scene's text at each place in the history. */
  const texts = new Map([[doc.history.revision, text()]]);
  editor.scene.statusChanged.subscribe(() => {
    if (!texts.has(doc.history.revision)) texts.set(doc.history.revision, text());
  });
  try {
    for (let step = 0; step < STEPS; step++) {
      if (user.flip() || doc.selection.count() === 0) await selectSomething(user);
      const kind = user.below(8) === 0 ? 'create' : user.pick(KINDS);
      const before = text();
      await (kind in DRAGS ? drag(kind) : EDITS[kind](user, files));
      expect(text(), 'no change outside an undo step').toBe(texts.get(doc.history.revision));
      if (text() !== before) effective.add(kind);
      if (step % (IS_LONG ? 5 : 10) === 0) await expectWindowMatches();
    }
    expect(doc.history.stepCount).toBeGreaterThan(STEPS / 5);
    for (const [id, end] of [
      ['edit.undo', 0],
      ['edit.redo', doc.history.stepCount],
    ] as const) {
      for (let left = Math.abs(end - doc.history.position); left > 0; left--) {
        await user.run(id);
        expect(text(), id).toBe(texts.get(doc.history.revision));
        if (left % 20 === 1) await expectWindowMatches();
      }
      expect(doc.history.position).toBe(end);
    }
  } catch (error) {
    error.message += `\nafter:\n${user.log.slice(-12).join('\n')}`;
    throw error;
  }
});

test('dropping a linked image again shows it afresh on all that use it', async () => {
  const { editor, folder, drop } = await startEditor();
  const { images } = await userFiles(folder, []);
  const { held, settle } = await openMirror(editor);
  await drop([images[1]]);
  await drop([images[1]]);
  await settle();
  const [first, second] = held.surfaces.values();
  expect(first.maps.baseColorMap.image).toBe(second.maps.baseColorMap.image);
});

test.runIf(IS_LONG)('every kind of edit has changed a scene', () => {
  expect(KINDS.filter((kind) => !effective.has(kind))).toEqual(['time', 'autoKey', 'useTake']);
});
