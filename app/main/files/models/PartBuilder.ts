import {
  ATTRIBUTE_SIZES,
  type AttributeName,
  type Primitive,
  type PrimitiveMode,
} from '../../../shared/scene/primitives';
import { withFiniteNumbers } from './withFiniteNumbers';
import { repairNormals } from './normals';
import { triangulate } from './triangulate';
import { Welder } from './Welder';

/** Builds a primitive from corners as model files list them. Equal corners become one vertex. */
export class PartBuilder {
  private readonly vertices: Welder;
  private readonly indices: number[] = [];

  /** A corner is its position, then `attributes` in this order, then `keySize` numbers of the caller's own. */
  constructor(
    private readonly mode: PrimitiveMode,
    private readonly attributes: readonly AttributeName[],
    private readonly warnings: Set<string>,
    private readonly keySize = 0,
  ) {
    this.vertices = new Welder(
      attributes.reduce((sum, name) => sum + ATTRIBUTE_SIZES[name], 3 + keySize),
    );
  }

  get isEmpty(): boolean {
    return this.indices.length === 0;
  }

  put(value: number): void {
    this.vertices.put(value);
  }

  /** Puts item `index` of a list whose items are `size` numbers long. */
  putItem(list: ArrayLike<number>, index: number, size: number): void {
    for (let at = 0; at < size; at++) this.vertices.put(list[index * size + at] ?? 0);
  }

  /** Returns the corner's vertex. */
  endCorner(): number {
    return this.vertices.endRow();
  }

  /** A polygon, a run of lines or some points, according to the mode. */
  addShape(corners: readonly number[]): void {
    const { indices, mode, vertices } = this;
    if (mode === 'lines')
      for (let at = 1; at < corners.length; at++)
        indices.push(corners[at - 1] ?? 0, corners[at] ?? 0);
    else if (mode === 'points' || corners.length === 3)
      for (const corner of corners) indices.push(corner);
    else if (corners.length < 3) this.warnings.add('Faces of under three corners were left out.');
    else if (!triangulate(corners, vertices.values, vertices.width, indices))
      this.warnings.add('A very large concave face was cut roughly, and may overlap itself.');
  }

  /** The caller's own numbers for each vertex. */
  listKeys(): Float32Array {
    return this.vertices.column(this.vertices.width - this.keySize, this.keySize);
  }

  finish(): Primitive {
    let offset = 0;
    const take = (size: number): Float32Array => {
      offset += size;
      return withFiniteNumbers(this.vertices.column(offset - size, size), this.warnings);
    };
    const positions = take(3);
    const attributes: Partial<Record<AttributeName, Float32Array>> = {};
    for (const name of this.attributes) {
      const values = take(ATTRIBUTE_SIZES[name]);
      // These formats count V from the bottom of the image.
      if (name.startsWith('uv'))
        for (let at = 1; at < values.length; at += 2) values[at] = 1 - (values[at] ?? 0);
      attributes[name] = values;
    }
    const primitive = {
      ...attributes,
      mode: this.mode,
      positions,
      indices: Uint32Array.from(this.indices),
    };
    return repairNormals(primitive);
  }
}
