import type { ObjectSearch } from '../../editor/ObjectSearch';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { NBIT } from '../../scene/nodes/nodeBits';
import { listRows, type Rows } from './listRows';

/** The objects as rows: the tree, less what is folded away or does not match the search. */
export class ObjectTree {
  private cached: Rows | null = null;
  private bitsRevision = 0;
  /** The rows' matches, once an edit has needed them. */
  private found: Set<BaseObject> | null = null;

  constructor(
    private readonly doc: BaseDocument,
    private readonly search: ObjectSearch,
  ) {}

  get isSearching(): boolean {
    return this.search.isActive;
  }

  get rows(): Rows {
    if (this.bitsRevision !== this.doc.bitsRevision) this.invalidate();
    this.bitsRevision = this.doc.bitsRevision;
    return (this.cached ??= listRows(this.doc, this.search.filterFor(this.doc), (object) =>
      this.isOpen(object),
    ));
  }

  /** Call it when objects were added, moved or removed, or the search's result may have changed. */
  invalidate(): void {
    this.cached = this.found = null;
  }

  /** These nodes may have other names now. */
  followMatches(nodes: Iterable<BaseList2D>): void {
    const filter = this.search.filterFor(this.doc);
    if (!filter || !this.cached) return;
    const found = (this.found ??= new Set(this.cached.matches));
    for (const node of nodes)
      if (node instanceof BaseObject && filter(node) !== found.has(node)) this.invalidate();
  }

  /** A search shows all of its matches, folded or not. */
  isOpen(object: BaseObject): boolean {
    return this.isSearching || !object.getNBit(NBIT.OM1_FOLD);
  }

  setOpen(object: BaseObject, isOpen: boolean): void {
    object.changeNBit(NBIT.OM1_FOLD, isOpen ? 'clear' : 'set');
  }

  unfoldTo(objects: Iterable<BaseObject>): void {
    const opened = new Set<BaseObject>();
    for (const object of objects) {
      for (let above = object.getUp(); above && !opened.has(above); above = above.getUp()) {
        opened.add(above);
        this.setOpen(above, true);
      }
    }
  }
}
