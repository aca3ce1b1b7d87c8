import { PlinthError } from '../PlinthError';
import { BaseLink } from './BaseLink';
import { BaseTime } from './BaseTime';
import type { DataType } from './DataType';
import * as ids from './dataTypeIds';
import { Filename } from './Filename';
import { Matrix } from './Matrix';
import { Vector } from './Vector';

const isNumber = (value: unknown): boolean => typeof value === 'number';

const CHECKS = new Map<number, (value: unknown) => boolean>([
  [ids.DA_LONG, isNumber],
  [ids.DA_REAL, isNumber],
  [ids.DA_LLONG, (value) => typeof value === 'bigint'],
  [ids.DA_STRING, (value) => typeof value === 'string'],
  [
    ids.DA_VECTOR,
    (value) =>
      value instanceof Vector && isNumber(value.x) && isNumber(value.y) && isNumber(value.z),
  ],
  [ids.DA_MATRIX, (value) => value instanceof Matrix && value.elements.every(isNumber)],
  [ids.DA_FILENAME, (value) => value instanceof Filename && typeof value.path === 'string'],
  [ids.DA_ALIASLINK, (value) => value instanceof BaseLink && isNumber(value.marker)],
  [ids.DA_TIME, (value) => value instanceof BaseTime],
]);

/** Plain JavaScript can pass anything, and a value of the wrong kind would be saved as a scene that cannot be opened. */
export function checkValue({ id, name }: DataType, value: unknown): void {
  if (CHECKS.get(id)?.(value) !== false) return;
  const given =
    typeof value === 'object' && value !== null
      ? `this ${value.constructor.name}`
      : `the ${typeof value} ${String(value)}`;
  throw new PlinthError('invalid-argument', `A value of type ${name} cannot be ${given}`);
}
