import { AliasTrans } from '../../../shared/data/AliasTrans';
import { ID_USERDATA } from '../../../shared/description/descriptionIds';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { translateState } from '../../scene/edits/cloneNodes';
import { Onull } from '../../scene/types/nodeIds';
import { nodeTypes } from '../../scene/types/nodeTypes';
import { ID_USERDATA_DESCRIPTION } from '../../scene/parameters/userData';

/** Puts a new object in an old one's place, with all that any object has but its children, and with the links to it. */
export function replaceObject(old: BaseObject, replacement: BaseObject): void {
  const commonIds = nodeTypes.get(Onull).storedParameters.map(({ entry }) => entry.id.at(0).id);
  const kept = new Set([...commonIds, ID_USERDATA, ID_USERDATA_DESCRIPTION]);
  const state = replacement.captureState();
  const { data, bits } = old.captureState();
  for (const [id, value] of data) if (kept.has(id)) state.data.setData(id, value);
  replacement.restoreState({ ...state, bits });
  // An object that was never renamed has the name of its type.
  replacement.setName(old.getName());
  replacement.insertAfter(old);

  for (const { kind } of replacement.branches) replacement.removeChildren(kind.key);
  for (const head of old.branches) {
    const to = replacement.getBranch(head.kind.key);
    for (const member of head.getChildren()) {
      member.remove();
      member.insertUnderLast(to);
    }
  }

  const trans = new AliasTrans();
  trans.map(old, replacement);
  for (const user of old.getDocument()?.getLinkUsers(old) ?? []) {
    user.containerWillChange();
    user.restoreState(translateState(user.captureState(), trans));
  }
}
