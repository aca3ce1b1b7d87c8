import { expected } from '../../../shared/data/DataType';
import { checkObjectCount, checkTreeLevel, MOST_OBJECTS } from '../../../shared/limits';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { OBJECTS, TAKES } from '../../scene/nodes/branchKinds';
import { createNode } from '../../scene/nodes/createNode';
import type { GeListNode } from '../../scene/nodes/GeListNode';
import { CTtake, Obase } from '../../scene/types/nodeIds';
import { nodeTypes } from '../../scene/types/nodeTypes';
import { placeholderType } from '../../scene/types/placeholderType';
import type { DamageHandler } from './damage';
import type { JsonRecord } from './NodeLines';
import type { SceneRecords } from './readRecords';

/** Makes the node of each record, and puts it in its place in the document. */
export class NodePlacer {
  /** What links refer to: of two nodes with one id, the first. Ids mostly count up, and an array is then far quicker than a Map. */
  readonly nodesById: (BaseList2D | undefined)[] = [];
  readonly missingTypes = new Set<string>();
  /** Of two nodes with one id, the later is the parent of the lines that follow it. */
  private readonly renumbered = new Map<number, BaseList2D>();
  private lastId: number | null = null;
  private hasDocumentLine = false;

  constructor(
    private readonly doc: BaseDocument,
    private readonly records: SceneRecords['nodes'],
  ) {
    if (records.length <= MOST_OBJECTS) return;
    // Before any node is made, so that the refusal is quick. Objects of missing plugins are counted as they come.
    let count = 0;
    for (const {
      record: { type },
    } of records)
      if (typeof type === 'string' && nodeTypes.find(type)?.spec.classification === Obase)
        checkObjectCount(++count);
  }

  /** Throws if the record gives no node. `prepare` sees any node but the document before it is put in its place. */
  place(
    record: JsonRecord,
    onDamage: DamageHandler,
    prepare: (node: BaseList2D) => void,
  ): BaseList2D {
    const { doc, nodesById } = this;
    const { id, type: key } = record;
    if (!isId(id) || typeof key !== 'string') expected('an id and a type');
    const isDocument = key === doc.nodeType.spec.key;
    if (isDocument && this.hasDocumentLine)
      throw new PlinthError('damaged', 'the document is given twice');
    this.hasDocumentLine ||= isDocument;
    // The document keeps its first id if its line is missing.
    if (!this.hasDocumentLine && id === doc.storedId) doc.index.claimStoredId(doc, this.unusedId());
    const isTaken = nodesById[id] !== undefined;
    if (isTaken)
      onDamage(`the id ${id} is used twice`, 'Both are kept, and links lead to the first');
    const parent = isDocument ? null : this.findPlace(record, key, onDamage);
    const node = parent ? this.create(key, parent) : doc;
    doc.index.claimStoredId(node, isTaken ? this.unusedId() : id);
    if (parent) {
      prepare(node);
      node.link(parent, parent.getDownLast());
    }
    checkObjectCount(doc.index.objectCount);
    checkTreeLevel(node.level);
    if (isTaken) this.renumbered.set(id, node);
    else nodesById[id] = node;
    return node;
  }

  private create(key: string, parent: GeListNode): BaseList2D {
    const type = nodeTypes.find(key);
    if (!type) this.missingTypes.add(key);
    const classification = parent.isHead()
      ? parent.kind.id
      : (parent as BaseList2D).getClassification();
    const node = createNode(type ?? placeholderType(key, classification), { isRefilled: true });
    if (!parent.acceptsChild(node))
      throw new PlinthError('damaged', `a ${key} cannot go under ${parent.describe()}`);
    return node;
  }

  private findPlace(
    { parent, branch }: JsonRecord,
    key: string,
    onDamage: DamageHandler,
  ): GeListNode {
    if (branch !== undefined && typeof branch !== 'string') expected('the name of a branch');
    if (parent === undefined) return this.doc.getBranch(branch ?? OBJECTS);
    const holder = isId(parent) && (this.renumbered.get(parent) ?? this.nodesById[parent]);
    if (holder) return branch === undefined ? holder : holder.getBranch(branch);
    if (typeof parent === 'object' && parent !== null) expected('the id of a parent');
    const fault = `its parent ${JSON.stringify(parent)} is not on an earlier line`;
    // A tag or a track means nothing without its owner.
    if (branch !== undefined) throw new PlinthError('damaged', fault);
    onDamage(fault, 'It goes to the top level');
    return this.doc.getBranch(nodeTypes.find(key)?.spec.id === CTtake ? TAKES : OBJECTS);
  }

  private unusedId(): number {
    if (this.lastId === null) {
      this.lastId = 0;
      for (const {
        record: { id },
      } of this.records)
        if (isId(id)) this.lastId = Math.max(this.lastId, id);
    }
    return ++this.lastId;
  }
}

/** New nodes count up from the largest id, which must leave them room. */
function isId(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < 2 ** 52;
}
