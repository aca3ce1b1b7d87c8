import type { Reference } from '../../../shared/data/Plain';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { OBJECTS } from '../../scene/nodes/branchKinds';
import { RECORD_FIELDS, stateToRecord } from '../../scene/nodes/nodeRecord';
import type { SavedLine } from '../../scene/nodes/NodeState';
import { plainToJson, type ReferenceWriter } from './plainJson';

/** The node's line in a file. It is kept until the node changes, so a save costs little more than the writing. */
export function nodeLine(node: BaseList2D, writer: ReferenceWriter): string {
  const known = node.savedLine;
  if (known && isCurrent(known, node, writer)) return known.text;
  const made = makeLine(node, writer);
  node.savedLine = mayKeepLine(node) ? made : null;
  return made.text;
}

/** A plugin's own fields and values can change unseen. */
export function mayKeepLine(node: BaseList2D): boolean {
  return !node.nodeType.spec.plugin && !node.nodeData.write;
}

/** The node drops its line when its state changes. All else that the text depends on is looked at here. */
function isCurrent(known: SavedLine, node: BaseList2D, writer: ReferenceWriter): boolean {
  return (
    known.id === node.storedId &&
    known.list === node.parent &&
    known.holderId === node.getParent()?.storedId &&
    known.references.every(([reference, written]) => writer(reference) === written)
  );
}

function makeLine(node: BaseList2D, writer: ReferenceWriter): SavedLine {
  const holder = node.getParent();
  const branch = node.getBranchId();
  const isTopLevel = holder === node.document;
  const line: Record<string, unknown> = {
    id: node.storedId,
    type: node.nodeType.spec.key,
    parent: isTopLevel ? undefined : holder?.storedId,
    branch: isTopLevel && branch === OBJECTS ? undefined : (branch ?? undefined),
  };
  const noted: [Reference, string | number][] = [];
  const writeNoting = (reference: Reference): string | number => {
    const written = writer(reference);
    noted.push([reference, written]);
    return written;
  };
  const record = stateToRecord(node.captureState());
  for (const field of RECORD_FIELDS) {
    if (record[field] !== undefined) line[field] = plainToJson(record[field], writeNoting);
  }
  const text = JSON.stringify(line);
  // Measuring it makes the engine join the pieces that it was built of, which take a third more memory.
  Buffer.byteLength(text);
  // A copy has no spare room, which would be most of a line's memory.
  const references = noted.slice();
  return { text, id: node.storedId, list: node.parent, holderId: holder?.storedId, references };
}
