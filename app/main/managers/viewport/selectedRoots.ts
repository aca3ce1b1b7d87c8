import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { topmost } from '../../scene/nodes/walk';

/** The selected objects with no selected ancestor. Not in tree order, which would cost a walk over their siblings. */
export function selectedRoots(doc: BaseDocument): BaseObject[] {
  return topmost([...doc.selection.state].filter((node) => node instanceof BaseObject));
}
