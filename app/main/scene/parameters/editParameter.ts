import { BaseLink } from '../../../shared/data/BaseLink';
import type { GeData } from '../../../shared/data/GeData';
import { referencesIn } from '../../../shared/data/Plain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../nodes/BaseList2D';
import { checkUnlocked } from '../layers';
import * as msg from '../messages/nodeMessages';
import { linkAccepts, linkRefusal } from './parameterAccess';

/** Sets a parameter as the user does, from a field or the command line: with the messages that tell the node so. */
export function editParameter(
  node: BaseList2D,
  entry: DescEntry,
  data: GeData,
  inDrag = false,
): void {
  const descId = entry.id;
  checkUnlocked(node);
  if (node.isProtected(entry))
    throw new PlinthError('illegal-state', `${node.describe()} is protected`);
  if (data.dataType.mayLink) checkNewLinks(node, entry, data);
  if (!node.nodeData.message) {
    node.setParameter(entry, data, { userInteraction: true, inDrag });
    return;
  }
  node.message({ type: msg.MSG_DESCRIPTION_INITUNDO, descId });
  node.setParameter(entry, data, { userInteraction: true, inDrag });
  node.message({ type: msg.MSG_DESCRIPTION_VALIDATE, descId });
  const check: msg.NodeMessage = {
    type: msg.MSG_DESCRIPTION_CHECKUPDATE,
    descId,
    inDrag,
    needsUpdate: true,
  };
  node.message(check);
  if (check.needsUpdate) node.message({ type: msg.MSG_UPDATE });
}

/** Whether the parameter's accept list, and then the node itself, let it link to `element`. */
export function mayLinkTo(node: BaseList2D, entry: DescEntry, element: BaseList2D): boolean {
  if (!linkAccepts(entry, element)) return false;
  const check: msg.NodeMessage = {
    type: msg.MSG_DESCRIPTION_CHECKDRAGANDDROP,
    descId: entry.id,
    element,
    isAllowed: true,
  };
  node.message(check);
  return check.isAllowed;
}

function checkNewLinks(node: BaseList2D, entry: DescEntry, data: GeData): void {
  const targetsOf = (value: GeData): BaseList2D[] =>
    referencesIn(value.write()).flatMap((reference) =>
      reference instanceof BaseLink ? (reference.getLink(node.document) ?? []) : [],
    );
  const known = new Set(targetsOf(node.getParameter(entry)));
  const refused = targetsOf(data).find(
    (target) => !known.has(target) && !mayLinkTo(node, entry, target),
  );
  if (refused) throw linkRefusal(entry, refused);
}
