import { expect, test } from 'vitest';
import { startEditor } from '../../editor/testing/startEditor';
import { Filename, GeData, MSG_DESCRIPTION_COMMAND, MSG_GETCUSTOMICON, Vector } from '../../sdk';
import { EXAMPLES } from './testing/pluginFiles';

async function create(key) {
  const started = await startEditor(undefined, [EXAMPLES]);
  await started.run(`create.example.${key}`);
  expect([...started.seen.log.values()]).toEqual([]);
  const { scene } = started.editor;
  const object = scene.doc.getFirstObject();
  const edit = (work) => scene.edit('Edit', work);
  const set = (id, data) => edit(() => object.setParameter(id, data));
  return { ...started, object, edit, set };
}

/** Positive only for closed shapes whose faces look outwards. */
function volumeOf(object) {
  const [{ positions, indices }] = object.getGeometry().primitives;
  let volume = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => Vector.fromArray(positions, indices[at + k] * 3));
    volume += a.dot(b.cross(c)) / 6;
  }
  return volume;
}

test('the staircase has the volume of its treads, whichever way it turns', async () => {
  const { object, set } = await create('staircase');
  for (const turn of [0, 1, -1]) {
    set('turn', GeData.float(turn));
    expect(volumeOf(object)).toBeCloseTo(14 * 0.28 * 0.06, 3);
  }
  set('turn', GeData.float(0));
  set('solid', GeData.bool(true));
  expect(volumeOf(object)).toBeCloseTo((0.28 * 2.5 * 15) / 2, 3);
  expect(object.getEnabling('thickness')).toBe(false);
});

test("the fence's parameters and icon follow its values", async () => {
  const { object, set } = await create('fence');
  const shown = () =>
    object
      .getDescription()
      .getParameters()
      .filter((entry) => !entry.isHidden)
      .map(({ label }) => label);
  expect(shown()).toEqual(expect.arrayContaining(['Rail 2', 'Picket Width']));
  expect(shown()).not.toContain('Rail 3');
  set('FENCE_RAILS', GeData.int32(3));
  set('FENCE_STYLE', GeData.int32(1));
  expect(shown()).toContain('Rail 3');
  expect(shown()).not.toContain('Picket Width');
  expect(volumeOf(object)).toBeCloseTo(3 * 0.09 ** 2 * 0.9 + 3 * 3 * 0.08 * 0.02, 5);
  const asked = { type: MSG_GETCUSTOMICON, icon: '', color: null, colorMode: null };
  object.message(asked);
  expect(asked.icon).toEqual(new Filename(`${EXAMPLES}/fence/res/ranch.svg`));
});

test("the fence's button changes its mesh, and can be undone", async () => {
  const { object, edit, run } = await create('fence');
  const before = volumeOf(object);
  const descId = object.getDescription().find('FENCE_SHUFFLE').id;
  edit(() => object.message({ type: MSG_DESCRIPTION_COMMAND, descId }));
  expect(volumeOf(object)).not.toBe(before);
  await run('edit.undo');
  expect(volumeOf(object)).toBe(before);
});
