import type { BaseDocument } from '../nodes/BaseDocument';
import { noteTypesChanged } from './currentType';
import { DIRTYFLAGS } from '../nodes/nodeBits';
import { listWithBranches } from '../nodes/walk';

/**
 * Moves a document's nodes onto the types that are registered now, in place, so that links, the selection
 * and undo all hold. Nodes that are out of the document follow when undo brings them back.
 */
export function refreshNodeTypes(doc: BaseDocument): void {
  noteTypesChanged();
  for (const node of listWithBranches(doc)) {
    if (!node.renew()) continue;
    doc.index.noteListener(node);
    node.setDirty(DIRTYFLAGS.ALL);
  }
}
