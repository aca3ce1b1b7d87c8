import type { Vector2 } from 'three';

/** What a pointer does between press and release. */
export interface Drag {
  move(point: Vector2, event: PointerEvent): void;
  end?(): void;
  /** By Esc, or because the pointer was lost. */
  cancel?(): void;
}
