import { readNumbers } from '../data/basicTypes';
import { defineDataType } from '../data/DataType';
import { floatsLayout } from '../data/rawLayouts';
import { Vector } from '../data/Vector';
import { DTYPE_COLORA } from '../description/descriptionIds';

/**
 * An immutable linear colour with straight alpha.
 * @mustUse
 */
export class ColorA {
  static readonly BLACK = new ColorA(0, 0, 0);

  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
    readonly a = 1,
  ) {}

  static fromRgb({ x, y, z }: Vector, alpha = 1): ColorA {
    return new ColorA(x, y, z, alpha);
  }

  get rgb(): Vector {
    return new Vector(this.r, this.g, this.b);
  }

  toArray(): [number, number, number, number] {
    return [this.r, this.g, this.b, this.a];
  }

  equals(other: ColorA): boolean {
    return this.rgb.equals(other.rgb) && this.a === other.a;
  }

  toString(): string {
    return `(${this.toArray().join(', ')})`;
  }
}

const split = (color: ColorA): number[] => color.toArray();
const join = (numbers: readonly number[]): ColorA =>
  ColorA.fromRgb(Vector.fromArray(numbers), numbers[3]);

export const colorAType = defineDataType<ColorA>({
  id: DTYPE_COLORA,
  name: 'org.plinth.colora',
  mayLink: false,
  raw: floatsLayout(4, split, join),
  getDefault: () => ColorA.BLACK,
  write: split,
  read: (plain) => join(readNumbers(plain, 4)),
});
