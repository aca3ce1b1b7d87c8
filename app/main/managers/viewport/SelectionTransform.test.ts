import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import '../../builtins';
import type { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix, type Transform } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import { CAMERA } from '../../builtins/camera';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { ID_BASEOBJECT_REL_POSITION } from '../../scene/parameters/baseParameters';
import { SelectionTransform } from './SelectionTransform';
import { turnAbout, turnRotation } from './turnRotation';
import { startAtView } from './startAtView';
import { findCamera, moveToView, viewPoses } from './viewCameras';

const DEGREE = Math.PI / 180;
const [X, Y, Z] = [new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1)];
const TILT = new Vector(0.3, 1, 2);

function sceneOf(above: Partial<Transform>, ...transforms: Partial<Transform>[]) {
  const doc = new BaseDocument();
  const parent = BaseObject.alloc('null');
  parent.setTransform(above);
  parent.insertUnderLast(doc.objects);
  const objects = transforms.map((transform) => {
    const object = BaseObject.alloc('camera');
    object.setTransform(transform);
    object.insertUnderLast(parent);
    return object;
  });
  doc.setSelection(objects);
  const [world, local] = (['world', 'local'] as const).map(
    (space) => new SelectionTransform(doc, space, false),
  );
  return { doc, objects, object: objects[0]!, world: world!, local: local! };
}

const expectNear = (found: Matrix, wanted: Matrix, count = 12) =>
  expect(found.elements.slice(0, count)).toEqual(
    wanted.elements.slice(0, count).map((value) => expect.closeTo(value, 6) as number),
  );
const matrixOf = (rotation: Vector) =>
  composeMatrix({ position: Vector.ZERO, rotation, scale: Vector.ONE });

describe('a turn of Euler angles', () => {
  it('gives the turned matrix, from angles that are close for a small turn', () => {
    const number = fc.integer({ min: -720, max: 720 }).map((degrees) => degrees * DEGREE);
    const vector = fc.tuple(number, number, number).map((values) => Vector.fromArray(values));
    fc.assert(
      fc.property(vector, vector, number, (rotation, direction, angle) => {
        fc.pre(direction.getLength() > 0);
        const axis = direction.getNormalized();
        const turned = turnRotation(rotation, axis, angle);
        expectNear(matrixOf(turned), turnAbout(axis, angle).mul(matrixOf(rotation)));
        if (Math.abs(Math.cos(rotation.x)) > 0.2)
          expect(turnRotation(rotation, axis, 0.01).sub(rotation).getLength()).toBeLessThan(0.2);
      }),
      { seed: 7 },
    );
  });

  it('winds on past a whole turn, and over the pole', () => {
    expect(turnRotation(Vector.ZERO, X, 400 * DEGREE).x / DEGREE).toBeCloseTo(400);
    expect(turnRotation(TILT, Y, -7)).toEqual(new Vector(0.3, expect.closeTo(-6) as number, 2));
    const nearlyZ = new Vector(0.1, 0, 1).getNormalized();
    expect(turnRotation(Vector.ZERO, nearlyZ, 720 * DEGREE).z / DEGREE).toBeCloseTo(720);
  });
});

describe('a gizmo', () => {
  it('turns in world space under a turned and mirrored parent', () => {
    const above = { rotation: TILT, scale: new Vector(2, -2, 2) };
    const { object, world } = sceneOf(above, { position: TILT, rotation: TILT });
    const before = object.getMg();
    world.rotate(Z, 0.7);
    expectNear(object.getMg(), turnAbout(Z, 0.7).mul(before), 9);
    expect(object.getTransform().position).toEqual(TILT);
  });

  it('changes one component for a local axis, even under shear', () => {
    const above = { rotation: TILT, scale: new Vector(2, 3, 0.5) };
    const { object, local } = sceneOf(above, { rotation: TILT, scale: new Vector(-1, 1 / 3, 1) });
    local.scale(new Vector(1.5, 1, 1));
    local.rotate(Z, 0.5);
    expect(object.getTransform()).toEqual({
      position: Vector.ZERO,
      rotation: new Vector(0.3, 1, expect.closeTo(2.5) as number),
      scale: new Vector(-1.5, 1 / 3, 1),
    });
    const along = object.getMg().v3.getNormalized();
    local.move(new Vector(0, 0, 2));
    expect(object.getMg().off.dot(along)).toBeCloseTo(2);
    expect(object.getMg().off.getLength()).toBeCloseTo(2);
  });

  it('turns and scales many objects about their centre', () => {
    const { objects, world } = sceneOf({}, { position: X }, { position: X.scale(3) });
    world.rotate(Y, 90 * DEGREE);
    world.scale(new Vector(1, 1, 2));
    expect(objects.map((object) => object.getTransform())).toEqual(
      [2, -2].map((z) => ({
        position: new Vector(2, 0, z),
        rotation: Y.scale(90 * DEGREE),
        scale: new Vector(2, 1, 1),
      })),
    );
  });

  it('leaves a protected parameter, and changes the others', () => {
    const { object, world } = sceneOf({}, { position: X }, {});
    object.isProtected = (entry) => entry === ID_BASEOBJECT_REL_POSITION;
    world.scale(new Vector(2));
    expect(object.getTransform()).toMatchObject({ position: X, scale: new Vector(2) });
  });
});

describe('a camera', () => {
  const pose = {
    target: [1, 2, 3] as [number, number, number],
    rotation: [0, 90 * DEGREE, 0] as [number, number, number],
    height: 4,
    fieldOfView: 90 * DEGREE,
    isOrthographic: false,
  };
  const placeAt = (x: number) =>
    composeMatrix({
      position: new Vector(x, 2, 3),
      rotation: Y.scale(90 * DEGREE),
      scale: Vector.ONE,
    });

  it('starts at the view', () => {
    const { doc, object } = sceneOf({}, {});
    viewPoses.set(doc, pose);
    startAtView(object, doc);
    expectNear(object.getMg(), placeAt(3));
  });

  it('winds on past half a turn, and keeps the angles that only rounding would change', () => {
    const { object } = sceneOf({}, { rotation: Y.scale(165 * DEGREE) });
    moveToView(object, { ...pose, rotation: [0, -150 * DEGREE, 1e-7] });
    expect(object.getTransform().rotation.toArray()).toEqual([0, expect.closeTo(210 * DEGREE), 0]);
  });

  it('keeps its lens when it is moved to the view, and stands back to match', () => {
    const { doc, object } = sceneOf({ position: TILT, rotation: TILT }, {});
    object.set(CAMERA.fieldOfView, 2 * Math.atan(0.25));
    doc.setSelection([]);
    moveToView(findCamera(doc)!, pose);
    expectNear(object.getMg(), placeAt(9));
  });
});
