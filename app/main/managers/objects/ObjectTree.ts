import type { ObjectSearch } from '../../editor/ObjectSearch';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { BaseObject } from '../../scene/BaseObject';
import { NBIT } from '../../scene/nodeBits';

interface Rows {
  readonly objects: readonly BaseObject[];
  readonly depths: readonly number[];
  /** Each row's place among its listed siblings, from 1. */
  readonly positions: readonly number[];
  readonly childCounts: ReadonlyMap<BaseObject | null, number>;
}

/** The objects as rows: the tree, less what is folded away or does not match the search. */
export class ObjectTree {
  private cached: Rows | null = null;
  private bitsRevision = 0;
  /** What the search itself found, without the objects above. */
  private readonly found = new Set<BaseObject>();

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
    return (this.cached ??= this.flatten());
  }

  /** Call it when objects were added, moved or removed, or the search's result may have changed. */
  invalidate(): void {
    this.cached = null;
  }

  /** Keys and takes change names without an edit. */
  followMatches(nodes: Iterable<BaseList2D>): void {
    const filter = this.search.filterFor(this.doc);
    if (!filter) return;
    for (const node of nodes)
      if (node instanceof BaseObject && filter(node) !== this.found.has(node)) this.invalidate();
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

  private flatten(): Rows {
    const filter = this.search.filterFor(this.doc);
    const matches = filter && this.findMatches(filter);
    const positions: number[] = [];
    const childCounts = new Map<BaseObject | null, number>();
    const objects: BaseObject[] = [];
    const depths: number[] = [];
    let depth = 0;
    for (let object = this.doc.getFirstObject(); object;) {
      const isListed = !object.getNBit(NBIT.OHIDE) && (matches?.has(object) ?? true);
      if (isListed) {
        objects.push(object);
        depths.push(depth);
        const position = (childCounts.get(object.getUp()) ?? 0) + 1;
        childCounts.set(object.getUp(), position);
        positions.push(position);
      }
      const child: BaseObject | null = isListed && this.isOpen(object) ? object.getDown() : null;
      if (child) {
        object = child;
        depth++;
        continue;
      }
      for (; object && !object.getNext(); depth--) object = object.getUp();
      object = object?.getNext() ?? null;
    }
    return { objects, depths, positions, childCounts };
  }

  /** The matching objects, and those above them. */
  private findMatches(filter: (object: BaseObject) => boolean): Set<BaseObject> {
    const matches = new Set<BaseObject>();
    this.found.clear();
    for (const object of this.doc.getObjects()) {
      if (!filter(object)) continue;
      this.found.add(object);
      for (let at: BaseObject | null = object; at && !matches.has(at); at = at.getUp())
        matches.add(at);
    }
    return matches;
  }
}
