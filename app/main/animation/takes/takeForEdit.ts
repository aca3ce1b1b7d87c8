import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { MSG_DESCRIPTION_ALLOWOVERRIDE, type NodeMessage } from '../../scene/messages/nodeMessages';
import type { Evaluation } from '../evaluation/Evaluation';
import { mayOverride } from '../influences';

/** The take that an edit, a key or a formula goes into: the current one, or Main (null) for what cannot differ by take. */
export function takeForEdit(
  evaluation: Evaluation,
  node: BaseList2D,
  entry: DescEntry,
): BaseList2D | null {
  const { take } = evaluation;
  if (!take || !mayOverride(node, entry) || evaluation.newcomers.has(node)) return null;
  const request: NodeMessage = {
    type: MSG_DESCRIPTION_ALLOWOVERRIDE,
    descId: entry.id,
    take,
    isAllowed: true,
  };
  node.message(request);
  return request.isAllowed ? take : null;
}
