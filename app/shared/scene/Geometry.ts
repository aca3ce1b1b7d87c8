import { countOf } from '../countOf';
import { expected } from '../data/DataType';
import { registerDataType } from '../description/registerDataType';
import { packPrimitives, type Primitive, unpackPrimitives } from './primitives';

const geometriesByBytes = new WeakMap<Uint8Array, Geometry>();

/**
 * An immutable mesh of one or more primitives. Its arrays are views of one packed buffer, which is
 * what a scene stores and the viewport fetches. Objects that share a Geometry are instances.
 */
export class Geometry {
  static readonly EMPTY = Geometry.fromPrimitives([]);

  readonly triangleCount: number;

  private constructor(
    /** @internal */
    readonly bytes: Uint8Array,
    readonly primitives: readonly Primitive[],
  ) {
    this.triangleCount = primitives
      .filter(({ mode }) => mode === 'triangles')
      .reduce(
        (sum, { indices, positions }) => sum + (indices?.length ?? positions.length / 3) / 3,
        0,
      );
  }

  /** Copies the arrays. Throws if they do not fit together. */
  static fromPrimitives(primitives: readonly Primitive[]): Geometry {
    return Geometry.fromBytes(packPrimitives(primitives));
  }

  /** @internal */
  static fromBytes(bytes: Uint8Array): Geometry {
    let geometry = geometriesByBytes.get(bytes);
    if (!geometry) {
      geometry = new Geometry(bytes, unpackPrimitives(bytes));
      geometriesByBytes.set(bytes, geometry);
    }
    return geometry;
  }

  /** A copy whose vertices `reshape` has changed in place. It must leave the indices alone. */
  getReshaped(reshape: (primitive: Primitive, part: number) => void): Geometry {
    const copy = Geometry.fromBytes(new Uint8Array(this.bytes));
    copy.primitives.forEach(reshape);
    return copy;
  }
}

export const geometryType = registerDataType<Geometry>({
  id: 1900001,
  name: 'org.plinth.geometry',
  mayLink: false,
  getDefault: () => Geometry.EMPTY,
  copy: (geometry) => geometry,
  toText: ({ triangleCount, primitives }) =>
    `${countOf(triangleCount, 'triangle')} in ${countOf(primitives.length, 'part')}`,
  write: (geometry) => geometry.bytes,
  read: (plain) => (plain instanceof Uint8Array ? Geometry.fromBytes(plain) : expected('a mesh')),
});
