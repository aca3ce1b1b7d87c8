import type { Curve } from '../../../shared/scene/Curve';
import type { Geometry } from '../../../shared/scene/Geometry';
import type { BaseObject } from '../nodes/BaseObject';
import { isSwitchedOff } from '../parameters/baseParameters';
import type { Copy } from '../types/NodeData';
import type { CopyLayout } from './copyLayout';
import { noteRead, readFor } from './dependencies';

/** What an object has worked out. A value that is left out is stale. */
export interface Derived {
  geometry?: Geometry | null;
  deformed?: Geometry | null;
  curve?: Curve | null;
  copies?: readonly Copy[] | null;
  layout?: CopyLayout | null;
}

/** Kept until the object changes, or anything else that `work` has read. */
export function derive<Key extends keyof Derived>(
  object: BaseObject,
  key: Key,
  work: () => Derived[Key],
): NonNullable<Derived[Key]> | null {
  object.checkAlive();
  object.document?.evaluation.settle();
  noteRead(object);
  const derived = (object.derived ??= {});
  if (derived[key] === undefined) {
    // Objects that read one another in a ring get nothing, instead of recursing.
    derived[key] = null;
    if (!isSwitchedOff(object)) derived[key] = readFor(object, work) ?? null;
  }
  return derived[key] ?? null;
}
