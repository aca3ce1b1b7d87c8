import { describe, expect, it } from 'vitest';
import { FileServer } from '../editor/FileServer';
import { startEditor } from '../editor/testing/startEditor';
import { ViewFeed } from '../managers/viewport/ViewFeed';
import { ID_BASEOBJECT_GENERATOR_FLAG } from '../scene/parameters/baseParameters';
import { editParameter } from '../scene/parameters/editParameter';
import { countTriangles, listPieces } from '../scene/derived/pieces';
import { sceneStatistics } from '../scene/derived/sceneStatistics';
import { addCloner, addInstance, placesOf } from '../scene/testing/generators';
import { addMaterial, addObject, outline, parseScene, sceneText } from '../scene/testing/scenes';
import { renderVisibility } from '../scene/derived/visibility';
import { BaseDocument, BaseLink, GeData, OBJECT_OFF, Vector } from '../sdk';
import * as app from '../../shared/protocol/appMessages';
import { CloneOrder, CLONER, ClonerMode } from './clonerParameters';
import { INSTANCE_SOURCE } from './instance';
import { addMaterialTag } from './materialTag';

const move = (object, x, y, z) => object.setTransform({ position: new Vector(x, y, z) });
const materialsOf = (object) => listPieces(object).map(({ materials }) => materials[0]?.getName());

function clonedCube(values = {}) {
  const doc = new BaseDocument();
  const cloner = addCloner(doc, values);
  return { doc, cloner, cube: addObject(cloner, 'Cube', 'cube') };
}

describe('an Instance', () => {
  it('shows a subtree through other instances, and follows it', () => {
    const doc = new BaseDocument();
    const [group, outer] = [addObject(doc, 'Group'), addObject(doc, 'Outer')];
    const cube = addObject(group, 'Cube', 'cube');
    move(group, 9, 9, 9);
    move(cube, 1, 0, 0);
    move(addInstance(outer, group), 0, 2, 0);
    const instance = addInstance(doc, outer);
    expect(placesOf(instance)).toEqual([[1, 2, 0]]);
    addObject(cube, 'Ball', 'sphere');
    expect(placesOf(instance)).toHaveLength(2);
    doc.transact('Delete', () => group.remove());
    expect(placesOf(instance)).toEqual([]);
    doc.doUndo();
    expect(placesOf(instance)).toHaveLength(2);
  });

  it('covers only what has no material, and the nearest generator wins', () => {
    const { doc, cloner, cube } = clonedCube();
    addObject(cloner, 'Ball', 'sphere');
    const instance = addInstance(doc, cloner);
    addMaterialTag(cube, addMaterial(doc, 'Own'));
    addMaterialTag(instance, addMaterial(doc, 'Outer'));
    expect(materialsOf(instance)).toEqual(['Own', 'Outer']);
    addMaterialTag(cloner, addMaterial(doc, 'Inner'));
    expect(materialsOf(instance)).toEqual(['Own', 'Inner']);
  });

  it('shows nothing in a ring, says so once, and recovers', async () => {
    const doc = new BaseDocument();
    const [group, cube] = [addObject(doc, 'Group'), addObject(doc, 'Cube', 'cube')];
    addObject(group, 'Ball', 'sphere');
    const instance = addInstance(group, cube);
    const { seen, select, act } = await startEditor(doc);
    doc.transact('Link', () => instance.set(INSTANCE_SOURCE, BaseLink.to(group)));
    await select(instance);
    await act('name', 'Loop');
    expect(listPieces(instance)).toEqual([]);
    expect(instance.getParameter('status').value).toMatch(/contain itself/);
    expect(seen.notices).toMatchObject([{ text: expect.stringMatching(/contain itself/) }]);
    doc.doUndo();
    doc.doUndo();
    expect(countTriangles(instance)).toBe(12);
  });

  it('nests deeper than the call stack', () => {
    const doc = new BaseDocument();
    let last = addObject(doc, 'Cube', 'cube');
    for (let depth = 0; depth < 10_000; depth++) last = addInstance(doc, last);
    expect(countTriangles(last)).toBe(12);
  });
});

describe('a Cloner', () => {
  // prettier-ignore
  it.each([
    [{ count: 2, step: new Vector(0, 3, 0) }, [[0, 0, 0], [0, 3, 0]]],
    [{ mode: ClonerMode.RADIAL, count: 4 }, [[0, 0, 2], [2, 0, 0], [0, 0, -2], [-2, 0, 0]]],
    [{ mode: ClonerMode.RADIAL, count: 3, endAngle: Math.PI }, [[0, 0, 2], [2, 0, 0], [0, 0, -2]]],
    [{ mode: ClonerMode.GRID, countX: 2, countY: 2, countZ: 1, spacing: new Vector(2) }, [[-1, 0, 0], [1, 0, 0], [-1, 2, 0], [1, 2, 0]]],
    [{ count: 0 }, []],
  ])('places %j', (values, places) => {
    const { cloner, cube } = clonedCube(values);
    move(cube, 7, 7, 7);
    expect(placesOf(cloner)).toEqual(places);
  });

  it('keeps each clone’s child and variation when a count grows', () => {
    const { cloner } = clonedCube({
      mode: ClonerMode.GRID,
      order: CloneOrder.RANDOM,
      spacing: Vector.ZERO,
      randomPosition: Vector.ONE,
      randomRotation: Vector.ONE,
      randomScale: 0.5,
    });
    addObject(cloner, 'Ball', 'sphere');
    const clones = () =>
      cloner.getCopies().map(({ source, matrix }) => `${source.getName()} ${matrix.toString()}`);
    const before = clones();
    expect(new Set(before).size).toBe(9);
    expect(listPieces(cloner)).toHaveLength(2);
    cloner.setAll(CLONER, { countX: 5, countY: 2 });
    expect(clones()).toEqual(expect.arrayContaining(before));
    cloner.set(CLONER.seed, 2);
    expect(clones()).not.toContain(before[0]);
  });

  it('refuses too many copies, also when they come from nesting', () => {
    const { doc, cloner } = clonedCube({ count: 1000 });
    const outer = addCloner(doc, { count: 1000 });
    addInstance(outer, cloner);
    expect([listPieces(outer), outer.getCopyProblem()]).toEqual([
      [],
      'More than 500,000 copies; lower a count',
    ]);
    cloner.setAll(CLONER, { mode: ClonerMode.GRID, countX: 2e9, countY: 2e9 });
    expect(cloner.getCopyProblem()).toMatch(/500,000/);
  });

  it('uses its children up while it is enabled, in the status bar too', async () => {
    const { doc, cloner, cube } = clonedCube();
    const { seen } = await startEditor(doc);
    expect(listPieces(cube)).toEqual([]);
    expect((await sceneStatistics(doc)).triangles).toBe(60);
    expect(seen.state.triangleCount).toBe(60);
    doc.transact('Disable', () => cloner.set(ID_BASEOBJECT_GENERATOR_FLAG, false));
    await expect.poll(() => seen.state.triangleCount).toBe(12);
    doc.doUndo();
    await expect.poll(() => seen.state.triangleCount).toBe(60);
  });

  it('rebuilds and sends nothing for unrelated edits', () => {
    const { doc, cloner, cube } = clonedCube({ count: 1000 });
    const [material, other] = [addMaterial(doc, 'Paint'), addObject(doc, 'Other', 'cube')];
    addMaterialTag(cube, material);
    const feed = new ViewFeed(doc, new FileServer());
    const copiesIn = (patch) => patch.looks.flatMap(({ look }) => look.copies ?? []);
    expect(copiesIn(feed.makePatch())[0].matrices).toHaveLength(1000 * 48);
    doc.history.applied.subscribe((changes) => feed.noteChanges(changes));
    doc.refreshed.subscribe((node) => feed.noteOwner(node));
    const layout = cloner.getCopyLayout();
    doc.transact('Edit', () => {
      editParameter(cloner, cloner.getDescription().find('position.x'), GeData.float(2));
      move(other, 1, 2, 3);
      material.setParameter('roughness', GeData.float(0.123));
      addObject(doc, 'New');
    });
    doc.doUndo();
    doc.setSelection([cube]);
    expect(copiesIn(feed.makePatch())).toEqual([]);
    expect(cloner.getCopyLayout()).toBe(layout);
    doc.transact('Edit', () => cube.setTransform({ scale: new Vector(2) }));
    expect(copiesIn(feed.makePatch())).toHaveLength(1);
  });

  it('leaves splines, and children that are hidden there, out of a render', () => {
    const { doc, cloner, cube } = clonedCube();
    addObject(cloner, 'Circle', 'circle');
    addObject(doc, 'Path', 'spline');
    cube.setParameter('renderVisibility', GeData.int32(OBJECT_OFF));
    const drawn = (visibility?) =>
      new ViewFeed(doc, new FileServer(), visibility)
        .makePatch()
        .looks.flatMap(({ look }) => look.copies ?? look.mesh ?? []);
    expect([drawn().length, drawn(renderVisibility).length]).toEqual([3, 0]);
  });

  it('is saved without its status', () => {
    const text = sceneText(clonedCube({ count: 3 }).doc);
    expect(text).not.toMatch(/status/);
    expect(countTriangles(parseScene(text).doc.getFirstObject())).toBe(36);
  });

  it('takes a dropped material, unless the copy’s own would hide it', async () => {
    const { doc, cloner, cube } = clonedCube();
    addObject(cloner, 'Ball', 'sphere');
    addMaterialTag(cube, addMaterial(doc, 'Old'));
    const [red, blue] = [addMaterial(doc, 'Red'), addMaterial(doc, 'Blue')];
    const { channels } = await startEditor(doc);
    for (const [part, material] of [red, blue].entries()) {
      await channels.app.call(app.BFM_DRAGRECEIVE, {
        target: { kind: 'node', node: cloner.marker, part },
        payload: { kind: 'nodes', nodes: [material.marker] },
      });
    }
    expect(materialsOf(cloner)).toEqual(['Red', 'Blue']);
    expect(cloner.getTags()).toHaveLength(1);
  });
});

it('new generators use the selection, in one undo step', async () => {
  const doc = new BaseDocument();
  const [a, b] = [addObject(doc, 'A', 'cube'), addObject(doc, 'B', 'circle')];
  move(a, 4, 0, 0);
  const before = sceneText(doc);
  const { run, select } = await startEditor(doc);
  await select(a, b);
  await run('create.instance');
  expect(outline(doc)).toBe('A B A Instance B Instance');
  expect(doc.getActiveObjects().map((each) => each.getName())).toEqual([
    'A Instance',
    'B Instance',
  ]);
  expect(placesOf(doc.searchObject('A Instance'))).toEqual([[4, 0, 0]]);
  doc.doUndo();
  await select(a, b);
  await run('create.cloner');
  expect(outline(doc)).toBe('Cloner(A B)');
  expect(placesOf(doc.getFirstObject())).toContainEqual([4, 0, 0]);
  doc.doUndo();
  expect(sceneText(doc)).toBe(before);
  doc.doRedo();
  expect(placesOf(doc.getFirstObject())).toHaveLength(5);
});
