import { codeOf } from '../../../../shared/PlinthError';
import { Geometry } from '../../../../shared/scene/Geometry';
import { fetchBytes } from '../../../connection/fetchFile';
import { reportError } from '../../../connection/notices';
import { Shape } from './Shape';

/** The meshes that main has named, by file id. */
export class ShapeCache {
  private readonly loads = new Map<number, Promise<void>>();
  private readonly shapes = new Map<number, readonly Shape[]>();

  /** Never rejects: a mesh that fails has no shapes. */
  load(id: number): Promise<void> {
    const load = this.loads.get(id) ?? this.fetch(id);
    this.loads.set(id, load);
    return load;
  }

  get(id: number): readonly Shape[] {
    return this.shapes.get(id) ?? [];
  }

  keepOnly(used: ReadonlySet<Shape>): void {
    for (const [id, shapes] of this.shapes) {
      if (shapes.some((shape) => used.has(shape))) continue;
      for (const { geometry } of shapes) geometry.dispose();
      this.shapes.delete(id);
      this.loads.delete(id);
    }
  }

  private async fetch(id: number): Promise<void> {
    let shapes: Shape[] = [];
    try {
      const { primitives } = Geometry.fromBytes(await fetchBytes(id));
      shapes = primitives.map((primitive) => new Shape(primitive));
    } catch (error) {
      // Main forgets a mesh that an edit has replaced; the patch that says so is on its way.
      if (codeOf(error) !== 'not-found') reportError(error);
    }
    this.shapes.set(id, shapes);
  }
}
