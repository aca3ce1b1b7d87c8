import { Vector2, type Vector3 } from 'three';
import type { Axis } from '../../../../shared/data/Vector';
import { circleAt, pathThrough, rectangleBetween } from '../overlay/svg';
import type { ViewCamera } from '../ViewCamera';
import { AXES, GIZMO_PIXELS, type GizmoFrame } from './GizmoFrame';

const HEAD_PIXELS = 15;
const KNOB_PIXELS = 4.5;
/** Handles that point at the viewer, or are seen edge on, cannot be dragged with any control. */
const SHORTEST_ARROW = 16;
const LEAST_FACING = 0.2;
const RING_STEPS = 96;

/** The gizmo as the view sees it. */
export interface Stage {
  readonly frame: GizmoFrame;
  readonly view: ViewCamera;
  readonly centre: Vector2;
}

export interface Handle {
  readonly tool: 'move' | 'rotate' | 'scale';
  /** What it moves or scales along, or turns about. All three for the free handle; none for the ring that faces the viewer. */
  readonly axes: readonly Axis[];
  readonly color?: Axis;
  /** Paths by their class; null hides it. */
  draw(stage: Stage): Readonly<Record<string, string>> | null;
}

/** Where an offset from the pivot, in gizmo lengths, is on screen. */
function pointAt({ frame, view, centre }: Stage, offset: Vector3, share = 1): Vector2 {
  const length = share * GIZMO_PIXELS * view.pixelSizeAt(frame.pivot);
  return view.project(frame.pivot.clone().addScaledVector(offset, length)) ?? centre.clone();
}

const squareAt = (point: Vector2, half: number): string =>
  rectangleBetween(point.clone().subScalar(half), point.clone().addScalar(half));

const arrow = (tool: Handle['tool'], axis: Axis): Handle => ({
  tool,
  axes: [axis],
  color: axis,
  draw: (stage) => {
    const tip = pointAt(stage, stage.frame[axis]);
    if (tip.distanceTo(stage.centre) < SHORTEST_ARROW) return null;
    const root = pointAt(stage, stage.frame[axis], 0.16);
    const back = stage.centre.clone().sub(tip).setLength(HEAD_PIXELS);
    const neck = tip.clone().add(back);
    const side = new Vector2(back.y, -back.x).multiplyScalar(0.32);
    const point = `${pathThrough(tip, neck.clone().add(side), neck.clone().sub(side))}Z`;
    return {
      grip: pathThrough(root, tip),
      shaft: pathThrough(root, tool === 'move' ? neck : tip),
      head: tool === 'move' ? point : squareAt(tip, KNOB_PIXELS),
    };
  },
});

const plane = (tool: Handle['tool'], normal: Axis): Handle => {
  const [first = normal, second = normal] = AXES.filter((axis) => axis !== normal);
  return {
    tool,
    axes: [first, second],
    color: normal,
    draw: (stage) => {
      const { frame, view } = stage;
      const facing = frame[first].clone().cross(frame[second]).dot(view.sightTo(frame.pivot));
      if (Math.abs(facing) < LEAST_FACING) return null;
      const corner = (along: number, across: number): Vector2 =>
        pointAt(
          stage,
          frame[first].clone().multiplyScalar(along).addScaledVector(frame[second], across),
        );
      const [near, far] = [0.32, 0.52];
      const corners = [corner(near, near), corner(far, near), corner(far, far), corner(near, far)];
      return { plane: `${pathThrough(...corners)}Z` };
    },
  };
};

/** Only the half that is nearer to the viewer, unless it faces them. */
const ring = (axis: Axis): Handle => ({
  tool: 'rotate',
  axes: [axis],
  color: axis,
  draw: (stage) => {
    const hinge = stage.frame[axis];
    const nearest = stage.view.sightTo(stage.frame.pivot).negate().projectOnPlane(hinge);
    const isFacing = nearest.length() < LEAST_FACING;
    if (isFacing) nearest.set(hinge.y, hinge.z, -hinge.x).cross(hinge);
    if (nearest.lengthSq() < 1e-6) nearest.set(1, 0, 0).cross(hinge);
    nearest.normalize();
    const sweep = Math.PI * (isFacing ? 2 : 1.1);
    const points = Array.from({ length: RING_STEPS + 1 }, (_, step) =>
      pointAt(stage, nearest.clone().applyAxisAngle(hinge, (step / RING_STEPS - 0.5) * sweep)),
    );
    const path = pathThrough(...points);
    return { grip: path, shaft: path };
  },
});

const facingRing: Handle = {
  tool: 'rotate',
  axes: [],
  draw: ({ centre }) => {
    const path = circleAt(centre, GIZMO_PIXELS * 1.2);
    return { grip: path, rim: path };
  },
};

const free = (tool: Handle['tool']): Handle => ({
  tool,
  axes: AXES,
  draw: ({ centre }) => ({
    plane: tool === 'scale' ? squareAt(centre, 7) : circleAt(centre, tool === 'move' ? 7 : 12),
  }),
});

/** Later ones lie on top. */
export const HANDLES: readonly Handle[] = [
  ...(['move', 'scale'] as const).flatMap((tool) => [
    ...AXES.map((axis) => plane(tool, axis)),
    ...AXES.map((axis) => arrow(tool, axis)),
    free(tool),
  ]),
  facingRing,
  ...AXES.map(ring),
  free('rotate'),
];
