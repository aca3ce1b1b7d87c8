import { expect, it } from 'vitest';
import { GeData } from '../../../shared/data/GeData';
import { Vector } from '../../../shared/data/Vector';
import { DescID } from '../../../shared/description/DescID';
import { VECTOR_Y } from '../../../shared/description/descriptionIds';
import { CUBE } from '../../builtins/cube';
import { addMaterialTag } from '../../builtins/materialTag';
import { SPHERE } from '../../builtins/sphere';
import { BaseDocument } from './BaseDocument';
import { BaseObject } from './BaseObject';
import { addMaterial, addObject, parseScene, sceneText } from '../testing/scenes';

it('names a parameter by key, id or declaration, and sets one component alone', () => {
  const cube = BaseObject.alloc('cube');
  cube.set(CUBE.size, new Vector(1, 2, 3));
  cube.setParameter(new DescID(1100, VECTOR_Y), GeData.int32(5));
  expect(cube.getParameter('size').getVector()).toEqual(new Vector(1, 5, 3));
  expect(cube.getParameter('size.z').getFloat()).toBe(3);
  expect(() => cube.getParameter('size.w')).toThrow('"Cube" (Cube) has no parameter "size.w"');
});

it('clamps and rounds, and refuses what it cannot store', () => {
  const sphere = BaseObject.alloc('sphere');
  sphere.setAll(SPHERE, { radius: -1, segments: 7.6 });
  expect(sphere.getAll(SPHERE)).toMatchObject({ radius: 0, segments: 8 });
  expect(() => sphere.set(SPHERE.radius, NaN)).toThrow('Radius takes a finite number');
  expect(() => sphere.setTransform({ scale: new Vector(1, Infinity, 1) })).toThrow(
    'Scale Y takes a finite number',
  );
  expect(() => sphere.setParameter('radius', GeData.string('1'))).toThrow('type real, not string');
  expect(() => sphere.setParameter('editorVisibility', GeData.int32(9))).toThrow('has no choice 9');
});

it('stores only what differs from the defaults', () => {
  const sphere = BaseObject.alloc('sphere');
  sphere.set(SPHERE.radius, 2);
  sphere.set(SPHERE.radius, 0.5);
  expect(sphere.getDataInstance().getCount()).toBe(0);
  expect(sphere.getDataInstance().getFloat(1110)).toBe(0.5);
});

it('shares a mesh between equal shapes, and keeps it when one moves', () => {
  const [a, b] = [BaseObject.alloc('cube'), BaseObject.alloc('cube')];
  a.setTransform({ position: Vector.ONE });
  expect(a.getGeometry()).toBe(b.getGeometry());
  a.set(CUBE.segmentsX, 2);
  expect([a.getGeometry()!.triangleCount, b.getGeometry()!.triangleCount]).toEqual([20, 12]);
});

it.each(['cube', 'sphere', 'plane'])(
  'winds every triangle of a %s to face along its normals',
  (type) => {
    const [{ positions, normals, indices }] = BaseObject.alloc(type).getGeometry()!.primitives;
    for (let corner = 0; corner < indices!.length; corner += 3) {
      const [a, b, c] = [0, 1, 2].map((offset) =>
        Vector.fromArray(positions, indices![corner + offset] * 3),
      );
      expect(
        b
          .sub(a)
          .cross(c.sub(a))
          .dot(Vector.fromArray(normals!, indices![corner] * 3)),
      ).toBeGreaterThan(0);
    }
  },
);

it('follows its material through deletion and undo, and knows who links to it', () => {
  const doc = new BaseDocument();
  const [cube, material] = [addObject(doc, 'cube', 'cube'), addMaterial(doc, 'red')];
  const tag = addMaterialTag(cube, material);
  doc.transact('Delete', () => material.remove());
  expect(cube.getPartMaterials()).toEqual([null]);
  doc.doUndo();
  expect(cube.getPartMaterials()[0]).toBe(material);
  expect(doc.getLinkUsers(material)[0]).toBe(tag);
  expect(() => tag.setParameter('material', GeData.link(cube))).toThrow(
    'Material does not take "cube"',
  );
});

it('works in a chain deeper than the call stack', () => {
  const doc = new BaseDocument();
  const root = addObject(doc, 'root');
  let tip = root;
  for (let depth = 0; depth < 20_000; depth++) {
    tip = addObject(tip, 'link');
    tip.setTransform({ position: new Vector(1, 0, 0) });
  }
  expect(tip.getMg().off.x).toBe(20_000);
  doc.transact('Move', () => root.setTransform({ position: new Vector(5, 0, 0) }));
  expect(tip.getMg().off.x).toBe(20_005);
  root.getClone().insertAfter(root);
  expect(parseScene(sceneText(doc)).doc.getObjects()).toHaveLength(40_002);
});
