/**
 * Three immutable numbers: a point, a direction, Euler angles or a linear RGB colour.
 * @mustUse
 */
export class Vector {
  static readonly ZERO = new Vector(0, 0, 0);
  static readonly ONE = new Vector(1, 1, 1);

  readonly x: number;
  readonly y: number;
  readonly z: number;

  /** One argument sets all three components. */
  constructor(x = 0, y = x, z = x) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  static fromArray(values: ArrayLike<number>, offset = 0): Vector {
    return new Vector(values[offset] ?? 0, values[offset + 1] ?? 0, values[offset + 2] ?? 0);
  }

  toArray(): [number, number, number] {
    return [this.x, this.y, this.z];
  }

  add(other: Vector): Vector {
    return new Vector(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  sub(other: Vector): Vector {
    return new Vector(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  scale(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor, this.z * factor);
  }

  dot(other: Vector): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  cross({ x, y, z }: Vector): Vector {
    return new Vector(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }

  getLength(): number {
    return Math.hypot(this.x, this.y, this.z);
  }

  /** The zero vector stays zero. */
  getNormalized(): Vector {
    const length = this.getLength();
    return length === 0 ? this : this.scale(1 / length);
  }

  map(change: (component: number, axis: Axis) => number): Vector {
    return new Vector(change(this.x, 'x'), change(this.y, 'y'), change(this.z, 'z'));
  }

  equals(other: Vector): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  toString(): string {
    return `(${this.x}, ${this.y}, ${this.z})`;
  }
}

export type Axis = 'x' | 'y' | 'z';
