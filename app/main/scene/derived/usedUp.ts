import type { BaseObject } from '../nodes/BaseObject';
import { isSwitchedOff } from '../parameters/baseParameters';

/** Whether each parent's children are used up, so that a deep tree is climbed once. */
let known: WeakMap<BaseObject, boolean> | null = null;

/** Call it when any tree has changed, or a generator has been switched. */
export function forgetUsedUp(): void {
  known = null;
}

export function usesUpChildren(object: BaseObject): boolean {
  return object.nodeData.usesChildren === true && !isSwitchedOff(object);
}

/** Whether a generator above the object is made from it. */
export function isUsedUp(object: BaseObject): boolean {
  const path: BaseObject[] = [];
  let isUsed: boolean | undefined;
  for (let at = object.getUp(); at && isUsed === undefined; at = at.getUp()) {
    isUsed = usesUpChildren(at) || known?.get(at);
    path.push(at);
  }
  isUsed ??= false;
  for (const parent of path) (known ??= new WeakMap()).set(parent, isUsed);
  return isUsed;
}
