import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import {
  type DraggedFile,
  MSG_DRAGANDDROP,
  type NodeMessage,
} from '../../scene/messages/nodeMessages';

type DragMessage = NodeMessage<typeof MSG_DRAGANDDROP>;

/** Lets the nodes concerned take a drop, or forbid it. False leaves it to the editor. Call it in a transaction. */
export function offerDrop(
  target: BaseList2D,
  dragged: { files?: readonly DraggedFile[]; nodes?: readonly BaseList2D[] },
): boolean {
  const { files = [], nodes = [] } = dragged;
  const send = (node: BaseList2D, phase: DragMessage['phase']): DragMessage['answer'] => {
    const message: DragMessage = { type: MSG_DRAGANDDROP, phase, files, nodes, answer: null };
    node.message(message);
    if (message.answer === 'forbid')
      throw new PlinthError('invalid-argument', `${node.describe()} does not allow that drop`);
    return message.answer;
  };
  for (const node of nodes) send(node, 'source');
  if (send(target, 'ask') === null) return false;
  send(target, 'drop');
  return true;
}
