import type { Parameter } from '../../../shared/description/Parameter';
import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseObject } from '../nodes/BaseObject';
import * as base from '../parameters/baseParameters';
import { LAYER, layerOf, soloFilter } from '../layers';
import { NBIT } from '../nodes/nodeBits';

type IsShown = (object: BaseObject) => boolean;

// Each of these keeps its answers, so that a deep tree is climbed once. Make a new one after a change.

export function editorVisibility(doc: BaseDocument): IsShown {
  const isOn = inherited(base.ID_BASEOBJECT_VISIBILITY_EDITOR);
  const isSoloed = soloFilter(doc);
  return (object) =>
    isOn(object) &&
    !object.getNBit(NBIT.EHIDE) &&
    (isSoloed ? isSoloed(object) : !layerOf(object)?.get(LAYER.hidden));
}

export function renderVisibility(): IsShown {
  return inherited(base.ID_BASEOBJECT_VISIBILITY_RENDER);
}

/** The nearest setting at or above the object decides. */
function inherited(parameter: Parameter<number>): IsShown {
  const known = new Map<BaseObject, boolean>();
  return (object) => {
    const path: BaseObject[] = [];
    let isShown: boolean | undefined;
    for (let at: BaseObject | null = object; at && isShown === undefined; at = at.getUp()) {
      const setting = at.get(parameter);
      isShown = setting === base.OBJECT_UNDEF ? known.get(at) : setting !== base.OBJECT_OFF;
      if (at.getDown()) path.push(at);
    }
    isShown ??= true;
    for (const step of path) known.set(step, isShown);
    return isShown;
  };
}
