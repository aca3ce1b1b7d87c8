import { Vector } from './Vector';

/** The three axes, then the offset. */
// prettier-ignore
export type MatrixElements = readonly [
  number, number, number,
  number, number, number,
  number, number, number,
  number, number, number,
];

/**
 * An immutable affine transform. Space is right-handed with Y up.
 * @mustUse
 */
export class Matrix {
  static readonly IDENTITY = new Matrix([1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]);

  constructor(readonly elements: MatrixElements) {}

  static fromAxes(off: Vector, v1: Vector, v2: Vector, v3: Vector): Matrix {
    return new Matrix([v1.x, v1.y, v1.z, v2.x, v2.y, v2.z, v3.x, v3.y, v3.z, off.x, off.y, off.z]);
  }

  get v1(): Vector {
    return Vector.fromArray(this.elements, 0);
  }

  get v2(): Vector {
    return Vector.fromArray(this.elements, 3);
  }

  get v3(): Vector {
    return Vector.fromArray(this.elements, 6);
  }

  get off(): Vector {
    return Vector.fromArray(this.elements, 9);
  }

  /** The transform that applies `inner` first and this one after. */
  mul(inner: Matrix): Matrix {
    const a = this.elements;
    const b = inner.elements;
    return new Matrix([
      a[0] * b[0] + a[3] * b[1] + a[6] * b[2],
      a[1] * b[0] + a[4] * b[1] + a[7] * b[2],
      a[2] * b[0] + a[5] * b[1] + a[8] * b[2],
      a[0] * b[3] + a[3] * b[4] + a[6] * b[5],
      a[1] * b[3] + a[4] * b[4] + a[7] * b[5],
      a[2] * b[3] + a[5] * b[4] + a[8] * b[5],
      a[0] * b[6] + a[3] * b[7] + a[6] * b[8],
      a[1] * b[6] + a[4] * b[7] + a[7] * b[8],
      a[2] * b[6] + a[5] * b[7] + a[8] * b[8],
      a[0] * b[9] + a[3] * b[10] + a[6] * b[11] + a[9],
      a[1] * b[9] + a[4] * b[10] + a[7] * b[11] + a[10],
      a[2] * b[9] + a[5] * b[10] + a[8] * b[11] + a[11],
    ]);
  }

  transformDirection({ x, y, z }: Vector): Vector {
    const m = this.elements;
    return new Vector(
      m[0] * x + m[3] * y + m[6] * z,
      m[1] * x + m[4] * y + m[7] * z,
      m[2] * x + m[5] * y + m[8] * z,
    );
  }

  transformPoint(point: Vector): Vector {
    return this.transformDirection(point).add(this.off);
  }

  getDeterminant(): number {
    return this.v1.dot(this.v2.cross(this.v3));
  }

  /** Null when an axis is scaled to zero. */
  getInverse(): Matrix | null {
    const factor = 1 / this.getDeterminant();
    if (!Number.isFinite(factor)) return null;
    const { v1, v2, v3, off } = this;
    const a = v2.cross(v3).scale(factor);
    const b = v3.cross(v1).scale(factor);
    const c = v1.cross(v2).scale(factor);
    // prettier-ignore
    return new Matrix([
      a.x, b.x, c.x,
      a.y, b.y, c.y,
      a.z, b.z, c.z,
      -a.dot(off), -b.dot(off), -c.dot(off),
    ]);
  }

  equals(other: Matrix): boolean {
    return this.elements.every((element, index) => element === other.elements[index]);
  }

  toString(): string {
    return `(off ${this.off.toString()}; v1 ${this.v1.toString()}; v2 ${this.v2.toString()}; v3 ${this.v3.toString()})`;
  }
}
