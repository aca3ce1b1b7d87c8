import type { Vector } from '../../data/Vector';
import { Geometry } from '../Geometry';
import type { Primitive } from '../primitives';

export interface MeshVertex {
  readonly position: Vector;
  readonly normal: Vector;
  readonly u: number;
  readonly v: number;
}

/** Collects textured triangles. Those with two corners in one place, as at a pole, are left out. */
export class MeshBuilder {
  private readonly positions: number[] = [];
  private readonly normals: number[] = [];
  private readonly uvs: number[] = [];
  private readonly indices: number[] = [];

  /** Seen from the front, columns run to the right and rows downwards. Both counts are of quads. */
  addGrid(
    columns: number,
    rows: number,
    vertexAt: (column: number, row: number) => MeshVertex,
  ): void {
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const vertex = this.addVertex(vertexAt(column, row));
        if (row === 0 || column === 0) continue;
        const above = vertex - columns - 1;
        this.addTriangle(above - 1, vertex - 1, above);
        this.addTriangle(above, vertex - 1, vertex);
      }
    }
  }

  /** `corners` are indices into `vertices`, three a triangle. */
  addTriangles(vertices: readonly MeshVertex[], corners: readonly number[]): void {
    const first = this.positions.length / 3;
    for (const vertex of vertices) this.addVertex(vertex);
    for (let at = 0; at < corners.length; at += 3) {
      const [a = 0, b = 0, c = 0] = corners.slice(at, at + 3);
      this.addTriangle(first + a, first + b, first + c);
    }
  }

  /** `finish` may rework the one primitive. */
  toGeometry(finish = (primitive: Primitive): Primitive => primitive): Geometry {
    if (this.indices.length === 0) return Geometry.EMPTY;
    return Geometry.fromPrimitives([
      finish({
        mode: 'triangles',
        positions: new Float32Array(this.positions),
        normals: new Float32Array(this.normals),
        uv0: new Float32Array(this.uvs),
        indices: new Uint32Array(this.indices),
      }),
    ]);
  }

  private addVertex({ position, normal, u, v }: MeshVertex): number {
    this.positions.push(Math.fround(position.x), Math.fround(position.y), Math.fround(position.z));
    this.normals.push(normal.x, normal.y, normal.z);
    return this.uvs.push(u, v) / 2 - 1;
  }

  private addTriangle(a: number, b: number, c: number): void {
    if (!this.coincide(a, b) && !this.coincide(b, c) && !this.coincide(c, a))
      this.indices.push(a, b, c);
  }

  private coincide(a: number, b: number): boolean {
    const { positions } = this;
    return (
      positions[a * 3] === positions[b * 3] &&
      positions[a * 3 + 1] === positions[b * 3 + 1] &&
      positions[a * 3 + 2] === positions[b * 3 + 2]
    );
  }
}
