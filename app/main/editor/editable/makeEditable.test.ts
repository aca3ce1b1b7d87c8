import { expect, it } from 'vitest';
import { INSTANCE_SOURCE } from '../../builtins/instance';
import { addMaterialTag } from '../../builtins/materialTag';
import { LAYERS } from '../../scene/nodes/branchKinds';
import { assignLayer, layerOf } from '../../scene/layers';
import { listPieces } from '../../scene/derived/pieces';
import { addCloner, addInstance, rounded } from '../../scene/testing/generators';
import { addMaterial, addObject, outline, sceneText } from '../../scene/testing/scenes';
import * as sdk from '../../sdk';
import { startEditor } from '../testing/startEditor';

const drawn = (doc) =>
  doc
    .getObjects()
    .flatMap((object) =>
      listPieces(object).flatMap(({ geometry, materials, matrices }) =>
        matrices.map((matrix) =>
          [
            geometry.triangleCount,
            materials[0]?.getName(),
            rounded(object.getMg().mul(matrix).elements),
          ].join(),
        ),
      ),
    )
    .sort();

/** Checks that the scene looks the same, and that one step undoes it. */
async function convert(doc, ...objects) {
  const [text, picture] = [sceneText(doc), drawn(doc)];
  const { run, select } = await startEditor(doc);
  await select(...objects);
  await run('edit.makeEditable');
  const results = doc.getActiveObjects();
  doc.doUndo();
  expect(sceneText(doc)).toBe(text);
  doc.doRedo();
  expect(drawn(doc)).toEqual(picture);
  return results;
}

it('turns a primitive into a mesh that keeps all else', async () => {
  const doc = new sdk.BaseDocument();
  const cube = addObject(doc, 'Cube', 'cube');
  addObject(cube, 'Child', 'sphere');
  cube.setTransform({ position: sdk.Vector.ONE, rotation: new sdk.Vector(0, 9, 0) });
  const tag = addMaterialTag(cube, addMaterial(doc, 'Paint'));
  const layer = sdk.allocListNode('layer');
  doc.getBranch(LAYERS).insertLast(layer);
  assignLayer([cube], layer);
  const wear = cube.getDynamicDescription().alloc(sdk.getCustomDataTypeDefault(sdk.DTYPE_REAL));
  cube.setParameter(wear, sdk.GeData.float(0.5));
  const instance = addInstance(doc, cube);
  const [mesh] = await convert(doc, cube);
  expect([mesh.getType(), outline(doc)]).toEqual([sdk.Opolygon, 'Cube(Child) Instance']);
  expect(mesh.getTransform().rotation.y).toBe(9);
  expect(mesh.getParameter(wear).value).toBe(0.5);
  expect([mesh.getFirstTag(), layerOf(mesh)].map(({ marker }) => marker)).toEqual([
    tag.marker,
    layer.marker,
  ]);
  expect(instance.get(INSTANCE_SOURCE).marker).toBe(mesh.marker);
});

it('turns copies into children that share geometry and keep the generator’s material', async () => {
  const doc = new sdk.BaseDocument();
  const cloner = addCloner(doc, { count: 3, randomRotation: sdk.Vector.ONE, randomScale: 0.4 });
  const cube = addObject(cloner, 'Cube', 'cube');
  cube.setTransform({ scale: new sdk.Vector(1, 2, 3), rotation: sdk.Vector.ONE });
  addMaterialTag(addObject(cube, 'Ball', 'sphere'), addMaterial(doc, 'Own'));
  addMaterialTag(cloner, addMaterial(doc, 'Cover'));
  const [group] = await convert(doc, cloner, addInstance(doc, cube));
  expect(outline(doc)).toBe('Cloner(Cube(Ball) Cube 2(Ball) Cube 3(Ball)) Instance(Cube(Ball))');
  expect(group.getType()).toBe(sdk.Onull);
  expect(new Set(group.getChildren().map((child) => child.getGeometry())).size).toBe(1);
});

it('keeps the child of an Instance that shows that child', async () => {
  const doc = new sdk.BaseDocument();
  const instance = addObject(doc, 'Instance', 'instance');
  instance.set(INSTANCE_SOURCE, sdk.BaseLink.to(addObject(instance, 'Cube', 'cube')));
  await convert(doc, instance);
  expect(outline(doc)).toBe('Instance(Cube Cube)');
});

it('turns an Extrude into a mesh, and a circle into a point spline', async () => {
  const doc = new sdk.BaseDocument();
  const extrude = addObject(doc, 'Extrude', 'extrude');
  addObject(extrude, 'Profile', 'circle');
  const circle = addObject(doc, 'Circle', 'circle');
  const curve = circle.getCurve();
  const [mesh, spline] = await convert(doc, extrude, circle);
  expect(outline(doc)).toBe('Extrude Circle');
  expect([mesh.getType(), spline.getType()]).toEqual([sdk.Opolygon, sdk.Ospline]);
  expect(spline.getCurve()).toEqual(curve);
});

it('refuses to make too many objects, and changes nothing', async () => {
  const doc = new sdk.BaseDocument();
  const cloner = addCloner(doc, { count: 60_000 });
  addObject(addObject(cloner, 'Group'), 'Cube', 'cube');
  const { run, select } = await startEditor(doc);
  await select(cloner);
  await expect(run('edit.makeEditable')).rejects.toThrow('more than 100,000 objects');
  expect(outline(doc)).toBe('Cloner(Group(Cube))');
});
