import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { CIRCLE } from '../../builtins/circle';
import { NOTE_TAG } from '../../builtins/noteTag';
import { listedNode } from '../../managers/nodeView';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { addObject, outline, sceneText } from '../../scene/testing/scenes';
import { startEditor } from '../testing/startEditor';

it('sorts types into families by their hooks', async () => {
  const { seen } = await startEditor();
  const families = Object.fromEntries(seen.commands.map(({ label, submenu }) => [label, submenu]));
  expect(families).toMatchObject({
    Torus: 'Shapes',
    Circle: 'Splines',
    Sweep: 'Generators',
    Cloner: 'Generators',
    Camera: 'Cameras',
    Null: undefined,
    'Note Tag': 'Tags',
  });
});

it('wraps the selected splines where they are, the profile first, in one undo step', async () => {
  const doc = new BaseDocument();
  const group = addObject(doc, 'Group');
  const [path, profile, cube] = [
    ['Path', 'rectangle'],
    ['Profile', 'circle'],
    ['Cube', 'cube'],
  ].map(([name, type]) => addObject(group, name, type));
  profile.set(CIRCLE.radius, 0.1);
  profile.setTransform({ position: new Vector(3, 0, 0) });
  doc.setSelection([path, profile, cube]);
  const before = sceneText(doc);
  const { run } = await startEditor(doc);
  await run('create.sweep');
  expect(outline(doc)).toBe('Group(Sweep(Profile Path) Cube)');
  expect([profile.getMl().off.x, profile.getMg().off.x, path.getMg().off.x]).toEqual([0, 3, 0]);
  await run('edit.undo');
  expect(sceneText(doc)).toBe(before);
  doc.setSelection([cube]);
  await run('create.lathe');
  expect(outline(doc)).toBe('Group(Path Profile Cube) Lathe');
});

it('makes a note whose text is its tip', async () => {
  const doc = new BaseDocument();
  const cube = addObject(doc, 'Cube', 'cube');
  doc.setSelection([cube]);
  const { run } = await startEditor(doc);
  await run('create.note-tag');
  const note = cube.getFirstTag();
  doc.transact('Write', () => note.set(NOTE_TAG.text, '<b>Oak</b>\nnot ash'));
  expect(listedNode(note, null).help).toBe('<b>Oak</b>\nnot ash');
});
