import { Vector2, Vector3 } from 'three';
import type { Side, ViewCamera } from '../ViewCamera';
import { circleAt, pathThrough, svg } from './svg';

const ARM_PIXELS = 24;
const MARGIN = 44;
const ENDS = [
  ['Right', 'x', 1],
  ['Left', 'x', -1],
  ['Top', 'y', 1],
  ['Bottom', 'y', -1],
  ['Front', 'z', 1],
  ['Back', 'z', -1],
] as const;

/** The world's axes as the view sees them, in its bottom left corner. */
export class AxisIndicator {
  readonly element = svg('g', 'viewport-axes');
  private readonly ends = ENDS.map(([side, axis, sign]) => {
    const group = svg('g', sign > 0 ? 'end' : 'end opposite', this.element);
    group.dataset.side = side;
    group.style.color = `var(--axis-${axis})`;
    svg('title', '', group).textContent = side;
    const arm = svg('path', 'arm', group);
    const dot = svg('path', 'dot', group);
    const letter = svg('text', '', group);
    if (sign > 0) letter.textContent = axis.toUpperCase();
    const direction = new Vector3();
    direction[axis] = sign;
    return { side, group, arm, dot, letter, direction, radius: sign > 0 ? 7.5 : 5 };
  });

  /** The view that a click on an end asks for: from that side, or from the other if it is there already. */
  sideAt(target: EventTarget | null, current: Side | null): Side | undefined {
    const index = this.ends.findIndex(
      ({ group }) => target instanceof Node && group.contains(target),
    );
    const side = ENDS[index]?.[0];
    return side === current ? ENDS[index ^ 1]?.[0] : side;
  }

  update({ camera, size }: ViewCamera): void {
    const toView = camera.quaternion.clone().invert();
    const centre = new Vector2(MARGIN, size.y - MARGIN);
    const backToFront = this.ends
      .map((end) => ({ ...end, seen: end.direction.clone().applyQuaternion(toView) }))
      .sort((a, b) => a.seen.z - b.seen.z);
    for (const { group, arm, dot, letter, radius, seen } of backToFront) {
      const tip = new Vector2(seen.x, -seen.y).multiplyScalar(ARM_PIXELS).add(centre);
      arm.setAttribute('d', pathThrough(centre, tip));
      dot.setAttribute('d', circleAt(tip, radius));
      letter.setAttribute('transform', `translate(${tip.x} ${tip.y})`);
      this.element.append(group);
    }
  }
}
