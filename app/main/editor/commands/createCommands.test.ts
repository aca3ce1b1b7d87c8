import { expect, it } from 'vitest';
import { Vector } from '../../../shared/data/Vector';
import { addTake } from '../../animation/takes/takes';
import { withTake } from '../../animation/takes/withTake';
import { CIRCLE } from '../../builtins/circle';
import { NOTE_TAG } from '../../builtins/noteTag';
import { listedNode } from '../../managers/nodeView';
import { viewPoses } from '../../managers/viewport/viewCameras';
import { boundsOf } from '../../scene/derived/measureObject';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { RENDER } from '../../scene/parameters/documentParameters';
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

it('adds one tag after another to the same objects', async () => {
  const doc = new BaseDocument();
  const objects = [addObject(doc, 'A'), addObject(doc, 'B')];
  doc.setSelection(objects);
  const { run } = await startEditor(doc);
  await run('create.note-tag');
  await run('create.protection-tag');
  expect(objects.map((object) => object.getTags().map((tag) => tag.getName()))).toEqual([
    ['Note Tag', 'Protection Tag'],
    ['Note Tag', 'Protection Tag'],
  ]);
});

it('renders through the first camera that is made, in whichever take', async () => {
  const doc = new BaseDocument();
  doc.setCurrentTake(addTake(doc, 'Red'));
  const { run } = await startEditor(doc);
  const camera = () => withTake(doc, null, () => doc.get(RENDER.camera).getLink(doc)?.getName());
  await run('create.camera');
  await run('create.camera');
  expect(camera()).toBe('Camera');
  await run('edit.undo');
  await run('edit.undo');
  expect(camera()).toBeUndefined();
});

it.each([0.01, 1, 300])('fits a backdrop under and round a cube of %s m', async (side) => {
  const doc = new BaseDocument();
  const cube = addObject(doc, 'Cube', 'cube');
  cube.setTransform({ position: new Vector(5, 2, -3), scale: new Vector(side) });
  const before = sceneText(doc);
  const { run } = await startEditor(doc);
  await run('create.fittedBackdrop');
  const { low, size } = boundsOf(doc.getActiveObjects());
  expect((low.y - 2) / side).toBeCloseTo(-0.5, 1);
  expect((low.x + size.x / 2 - 5) / side).toBeCloseTo(0);
  expect(size.x / side).toBeCloseTo(16);
  await run('edit.undo');
  expect(sceneText(doc)).toBe(before);
});

it.each([
  [0.02, { near: 0, far: 1000 }, 'directional'],
  [2, { near: 0.1, far: 1000 }, 'point'],
  [900, { near: 0.1, far: 0 }, 'directional'],
])('suits a camera and a light to a view of %s m', async (height, lens, kind) => {
  const doc = new BaseDocument();
  const { run } = await startEditor(doc);
  viewPoses.set(doc, { target: [0, 0, 0], rotation: [0, 0, 0], height, fieldOfView: 1 });
  await run('create.camera');
  await run('create.light');
  const [camera, light] = doc.getObjects();
  expect([camera.getLens(), light.getLight()]).toMatchObject([lens, { kind }]);
  expect(light.getMg().off.getLength()).toBeLessThan(height);
});

it('numbers duplicates, and leaves the names below them', async () => {
  const doc = new BaseDocument();
  const chair = addObject(doc, 'Chair');
  addObject(chair, 'Leg');
  doc.setSelection([chair]);
  const { run } = await startEditor(doc);
  await run('edit.duplicate');
  await run('edit.duplicate');
  expect(outline(doc)).toBe('Chair(Leg) Chair 2(Leg) Chair 3(Leg)');
});
