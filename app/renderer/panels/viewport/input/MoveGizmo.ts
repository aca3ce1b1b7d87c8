import { Box3, type Vector2, Vector3 } from 'three';
import type { SceneCopy } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';

export const AXES = ['x', 'y', 'z'] as const;
export type Axis = (typeof AXES)[number];

const ARROW_PIXELS = 96;
const HEAD_PIXELS = 15;
/** Handles that point at the viewer, or are seen edge on, cannot be dragged with any control. */
const SHORTEST_ARROW = 16;
const LEAST_FACING = 0.2;

interface Handle {
  /** The axes that it moves along. */
  readonly axes: readonly Axis[];
  readonly element: SVGElement;
}

function svg(tag: string, className: string, parent?: SVGElement): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  element.setAttribute('class', className);
  parent?.append(element);
  return element;
}

const pathThrough = (...points: Vector2[]): string =>
  `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;

/** Arrows and plane handles at the selection. It is SVG, so that hovering over it draws no frame. */
export class MoveGizmo {
  readonly element = svg('svg', 'viewport-gizmo');
  /** The middle of the selected objects' origins. */
  readonly pivot = new Vector3();
  private readonly handles: readonly Handle[];

  constructor() {
    this.element.setAttribute('aria-hidden', 'true');
    const planes = AXES.map((normal) => ({ normal, axes: AXES.filter((axis) => axis !== normal) }));
    this.handles = [
      ...planes.map(({ normal, axes }) => this.addHandle(axes, normal, ['plane'])),
      ...AXES.map((axis) => this.addHandle([axis], axis, ['grip', 'shaft', 'head'])),
    ];
  }

  /** The axes of the handle that an event hit. */
  axesAt(target: EventTarget | null): readonly Axis[] | undefined {
    return this.handles.find(({ element }) => target instanceof Node && element.contains(target))
      ?.axes;
  }

  /** Takes what `axesAt` gave. */
  showDragged(dragged: readonly Axis[] | null): void {
    for (const { axes, element } of this.handles)
      element.classList.toggle('dragged', axes === dragged);
  }

  update(scene: SceneCopy, view: ViewCamera, isWanted: boolean): void {
    const origins = new Box3();
    for (const marker of isWanted ? scene.selected : []) {
      const matrix = scene.objects.get(marker)?.matrix;
      if (matrix) origins.expandByPoint(this.pivot.setFromMatrixPosition(matrix));
    }
    origins.getCenter(this.pivot);
    for (const { axes, element } of this.handles) {
      const paths = origins.isEmpty() ? [] : this.pathsOf(axes, view);
      element.style.display = paths.length > 0 ? '' : 'none';
      for (const [index, path] of paths.entries()) element.children[index]?.setAttribute('d', path);
    }
  }

  private addHandle(axes: readonly Axis[], color: Axis, parts: readonly string[]): Handle {
    const element = svg('g', 'handle', this.element);
    element.dataset.axes = axes.join('');
    element.style.color = `var(--axis-${color})`;
    for (const part of parts) svg('path', part, element);
    return { axes, element };
  }

  private pathsOf([first, second]: readonly Axis[], view: ViewCamera): string[] {
    const centre = view.project(this.pivot);
    if (!centre || !first) return [];
    const length = ARROW_PIXELS * view.pixelSize * view.depthOf(this.pivot);
    const pointAt = (along: number, across = 0): Vector2 => {
      const point = this.pivot.clone();
      point[first] += along * length;
      if (second) point[second] += across * length;
      return view.project(point) ?? centre.clone();
    };
    if (second) {
      const normal = AXES.find((axis) => axis !== first && axis !== second) ?? first;
      const sight = this.pivot.clone().sub(view.camera.position).normalize();
      if (Math.abs(sight[normal]) < LEAST_FACING) return [];
      const [near, far] = [0.28, 0.46];
      const corners = [
        pointAt(near, near),
        pointAt(far, near),
        pointAt(far, far),
        pointAt(near, far),
      ];
      return [`${pathThrough(...corners)}Z`];
    }
    const tip = pointAt(1);
    if (tip.distanceTo(centre) < SHORTEST_ARROW) return [];
    const back = centre.clone().sub(tip).setLength(HEAD_PIXELS);
    const neck = tip.clone().add(back);
    const side = back.clone().set(back.y, -back.x).multiplyScalar(0.32);
    return [
      // The grip leaves the middle free, so that a click there reaches the object.
      pathThrough(pointAt(0.2), tip),
      pathThrough(centre, neck),
      `${pathThrough(tip, neck.clone().add(side), neck.clone().sub(side))}Z`,
    ];
  }
}
