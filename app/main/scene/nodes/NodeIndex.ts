import type { BaseDocument } from './BaseDocument';
import type { BaseList2D } from './BaseList2D';
import type { GeListNode } from './GeListNode';
import { LinkIndex } from './LinkIndex';
import { Obase } from '../types/nodeIds';
import { visitWithBranches } from './walk';

/** Knows which nodes are in a document, and gives each the id that it is saved under. */
export class NodeIndex {
  readonly links = new LinkIndex();
  /** The nodes whose plugins hear messages. */
  readonly listeners = new Set<BaseList2D>();
  objectCount = 0;
  private readonly nodesByMarker = new Map<number, BaseList2D>();
  private lastStoredId = 0;

  constructor(private readonly doc: BaseDocument) {}

  /** With the document itself. */
  get nodeCount(): number {
    return this.nodesByMarker.size + 1;
  }

  /** In no order, and without the document. Nodes may come and go during the loop. */
  get nodes(): Iterable<BaseList2D> {
    return this.nodesByMarker.values();
  }

  find(marker: number): BaseList2D | undefined {
    return marker === this.doc.marker ? this.doc : this.nodesByMarker.get(marker);
  }

  /** Lets a node that is being read keep the id that it was saved under. */
  claimStoredId(node: BaseList2D, storedId: number): void {
    node.home = this.doc;
    node.storedId = storedId;
    this.lastStoredId = Math.max(this.lastStoredId, storedId);
  }

  noteListener(node: BaseList2D): void {
    if (node.nodeData.message) this.listeners.add(node);
    else this.listeners.delete(node);
  }

  add(root: GeListNode): void {
    visitWithBranches(root, (member) => {
      const isNewcomer = member.home !== this.doc;
      member.home = member.document = this.doc;
      if (member.isHead()) return;
      const node = member as BaseList2D;
      node.level = (node.parent?.level ?? 0) + 1;
      if (isNewcomer) node.storedId = ++this.lastStoredId;
      if (node.getClassification() === Obase) this.objectCount++;
      node.renew();
      this.nodesByMarker.set(node.marker, node);
      this.noteListener(node);
      this.links.staleDependants(node);
      this.links.update(node);
      this.doc.evaluation.noteMove(node, isNewcomer);
    });
  }

  remove(root: GeListNode): void {
    visitWithBranches(root, (member) => {
      member.document = null;
      if (member.isHead()) return;
      const node = member as BaseList2D;
      if (node.getClassification() === Obase) this.objectCount--;
      this.nodesByMarker.delete(node.marker);
      this.listeners.delete(node);
      this.links.staleDependants(node);
      this.links.remove(node);
      this.doc.evaluation.noteMove(node, false);
    });
  }
}
