import type { Vector2 } from 'three';
import { moveView } from '../viewState';

/** The fingers that are down. Two of them pan and pinch. */
export class Touches {
  private readonly points = new Map<number, Vector2>();

  get count(): number {
    return this.points.size;
  }

  add(pointer: number, point: Vector2): void {
    this.points.set(pointer, point);
  }

  remove(pointer: number): void {
    this.points.delete(pointer);
  }

  move(pointer: number, to: Vector2): void {
    const from = this.points.get(pointer);
    if (!from) return;
    this.points.set(pointer, to);
    const other = [...this.points.values()].find((point) => point !== to);
    if (!other || this.count !== 2) return;
    const spread = (point: Vector2): number => Math.max(point.distanceTo(other), 1);
    moveView((view) => {
      view.pan((to.x - from.x) / 2, (to.y - from.y) / 2);
      view.zoom(spread(from) / spread(to), to.clone().lerp(other, 0.5));
    });
  }
}
