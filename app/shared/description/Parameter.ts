import { GeData } from '../data/GeData';
import { DescEntry } from './DescEntry';
import { DTYPE_BOOL, DTYPE_LONG, DTYPE_REAL } from './descriptionIds';

/** A declared parameter. It carries its value's type, so `node.get(RADIUS)` is a number. */
export class Parameter<T = unknown> extends DescEntry {
  wrap(value: T): GeData {
    if (this.dtype === DTYPE_BOOL) return GeData.bool(Boolean(value));
    if (this.dtype === DTYPE_LONG) {
      // Anything but a 32-bit integer stays real, for `constrain` to round, clamp or refuse.
      const number = Number(value);
      return (number | 0) === number ? GeData.int32(number) : GeData.float(number);
    }
    return GeData.of(this.type.dataType, value);
  }

  unwrap(data: GeData): T {
    if (this.dtype === DTYPE_BOOL) return data.getBool() as T;
    if (this.dtype === DTYPE_REAL) return data.getFloat() as T;
    return data.get(this.type.dataType) as T;
  }
}

export type ParameterSet = Readonly<Record<string, Parameter>>;

/** The values of a set of parameters, under the same names. */
export type ValuesOf<Set extends ParameterSet> = {
  readonly [Name in keyof Set]: Set[Name] extends Parameter<infer T> ? T : never;
};
