import { Box2, Box3, Matrix4, MeshBasicMaterial, Vector2, Vector3, FrontSide } from 'three';
import { describe, expect, it } from 'vitest';
import { moveOffset, turnAngle } from './gizmo/dragAmounts';
import { Layer } from './scene/Layer';
import { MarkPaints } from './scene/MarkPaints';
import { pickInBox } from './scene/pickInBox';
import type { SceneCopy } from './scene/SceneCopy';
import { Shape } from './scene/Shape';
import { ViewCamera } from './ViewCamera';

const LENS = {
  kind: 'perspective',
  fieldOfView: Math.PI / 2,
  height: 2,
  aspect: 0,
  near: 0.1,
  far: 0,
} as const;
const CAMERA = {
  object: 1,
  name: 'A',
  aspect: 2,
  lens: LENS,
  matrix: new Matrix4().makeTranslation(0, 0, 5),
};
const SETUPS: Record<string, (view: ViewCamera) => void> = {
  perspective: () => undefined,
  orthographic: (view) => view.setOrthographic(true),
  front: (view) => view.lookFrom('Front'),
  camera: (view) => view.lookThrough(CAMERA),
};
const TRIANGLE = new Shape({
  mode: 'triangles',
  positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0),
});
const paint = { materialFor: () => new MeshBasicMaterial({ side: FrontSide }) };

function viewOf(name: string) {
  const view = new ViewCamera();
  view.resize(800, 600);
  SETUPS[name]!(view);
  view.clipTo(new Box3());
  return { view, at: (x: number, y: number, z = 0) => view.project(new Vector3(x, y, z))! };
}

describe.each(Object.keys(SETUPS))('the %s view', (name) => {
  it('casts its ray through what it shows', () => {
    const { view, at } = viewOf(name);
    expect(view.rayThrough(at(1, 0.5, -1)).distanceToPoint(new Vector3(1, 0.5, -1))).toBeCloseTo(0);
  });

  it('zooms about the pointer', () => {
    const { view } = viewOf(name);
    view.zoom(1);
    const point = new Vector2(100, 200);
    const under = view.pointAt(point);
    view.zoom(0.5, point);
    expect(view.project(under)!.distanceTo(point)).toBeCloseTo(0);
    expect(view.through).toBeNull();
  });

  it('lets handles follow the pointer', () => {
    const { view, at } = viewOf(name);
    const frame = {
      pivot: new Vector3(),
      x: new Vector3(0, -1, 0),
      y: new Vector3(1, 0, 0),
      z: new Vector3(0, 0, 1),
    };
    const stage = { view, frame, centre: at(0, 0) };
    expect(moveOffset(stage, ['x'], at(0, -0.5), at(0, -1.5))!.toArray()).toEqual([
      expect.closeTo(1),
      0,
      0,
    ]);
    expect(turnAngle(stage, frame.z, at(1, 0), at(0, 1))).toBeCloseTo(Math.PI / 2);
    // The near side of a ring that is seen edge on goes the way of the pointer.
    expect(turnAngle(stage, new Vector3(0, 1, 0), at(0, 0, 1), at(0.2, 0, 1))).toBeGreaterThan(0);
  });

  it('selects what a box touches, and not what only its bounds do', () => {
    const { view, at } = viewOf(name);
    const surfaces = new Layer();
    surfaces.show(7, [{ shape: TRIANGLE, paint }], new Matrix4().makeScale(-1, 1, 0));
    const pickAround = (point: Vector2, side: number) =>
      pickInBox(
        { surfaces } as SceneCopy,
        view,
        new Box2().setFromCenterAndSize(point, new Vector2(side, side)),
        false,
      );
    expect(pickAround(at(-0.3, 0.3), 4)).toEqual([7]);
    expect(pickAround(at(0, 0), 590)).toEqual([7]);
    expect(pickAround(at(-0.7, 0.7), 4)).toEqual([]);
  });
});

it("fits a camera's picture to its frame, and returns to its own view", () => {
  const { view, at } = viewOf('camera');
  const corner = view.size.clone().sub(view.pictureSize!).divideScalar(2);
  expect(at(-10, 5).distanceTo(corner)).toBeCloseTo(0);
  view.lookThrough(null);
  expect(view.pose).toEqual(viewOf('perspective').view.pose);
});

it('circles the subject on leaving a camera, and would give that camera the same shot', () => {
  const { view } = viewOf('camera');
  view.findSubject = () => new Box3(new Vector3(-1, -1, 1), new Vector3(1, 1, 3));
  view.turn(0, 0);
  expect(view.through).toBeNull();
  // Three metres from a lens of 90°.
  expect(view.pose).toMatchObject({ target: [0, 0, 2], height: expect.closeTo(6) });
});

it('outlines only the faces that are drawn', () => {
  expect(new MarkPaints().selectionMask.over(paint).materialFor(TRIANGLE).side).toBe(FrontSide);
});

it.each([(view) => view.setOrthographic(false), (view) => view.turn(0.01, 0)])(
  'stays outside a deep scene that was framed from the front (%#)',
  (leave) => {
    const view = new ViewCamera();
    view.resize(800, 400);
    view.lookFrom('Front');
    view.frame(new Box3(new Vector3(-1, -0.5, -10), new Vector3(1, 0.5, 10)));
    leave(view);
    expect(view.camera.position.z).toBeGreaterThan(10);
  },
);
