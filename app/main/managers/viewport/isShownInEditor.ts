import type { BaseObject } from '../../scene/BaseObject';
import {
  ID_BASEOBJECT_VISIBILITY_EDITOR,
  OBJECT_OFF,
  OBJECT_UNDEF,
} from '../../scene/baseParameters';

/** The nearest setting at or above the object decides. `known` keeps answers, so that a deep tree is climbed once. */
export function isShownInEditor(object: BaseObject, known: Map<BaseObject, boolean>): boolean {
  const path: BaseObject[] = [];
  let isShown: boolean | undefined;
  for (let at: BaseObject | null = object; at && isShown === undefined; at = at.getUp()) {
    const setting = at.get(ID_BASEOBJECT_VISIBILITY_EDITOR);
    isShown = setting === OBJECT_UNDEF ? known.get(at) : setting !== OBJECT_OFF;
    if (at.getDown()) path.push(at);
  }
  isShown ??= true;
  for (const step of path) known.set(step, isShown);
  return isShown;
}
