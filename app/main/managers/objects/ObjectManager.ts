import * as bfm from '../../../shared/protocol/objectMessages';
import type { BaseList2D } from '../../scene/BaseList2D';
import { BaseObject } from '../../scene/BaseObject';
import {
  ID_BASEOBJECT_VISIBILITY_EDITOR,
  OBJECT_OFF,
  OBJECT_ON,
  OBJECT_UNDEF,
} from '../../scene/baseParameters';
import { NBIT } from '../../scene/nodeBits';
import { Obase } from '../../scene/nodeIds';
import { ListManager } from '../ListManager';
import type { ManagerContext } from '../Manager';
import { listedNode } from '../nodeView';
import { ObjectTree } from './ObjectTree';

const VISIBILITY_NAMES = {
  [OBJECT_UNDEF]: 'inherit',
  [OBJECT_OFF]: 'off',
  [OBJECT_ON]: 'on',
} as const;
const NEXT_VISIBILITY = {
  [OBJECT_UNDEF]: OBJECT_OFF,
  [OBJECT_OFF]: OBJECT_ON,
  [OBJECT_ON]: OBJECT_UNDEF,
} as const;
const ROW_STEPS = { up: -1, down: 1, pageUp: -10, pageDown: 10, first: -Infinity, last: Infinity };

/** Sends the Object Manager the rows that it has on screen, and no others. */
export class ObjectManager extends ListManager {
  private tree = new ObjectTree(this.doc, this.context.scene.search);
  private range = { start: 0, count: 0 };
  private cursor: BaseObject | null = null;
  private toReveal: BaseObject | null = null;
  private isOwnSelection = false;
  private sent = '';

  constructor(context: ManagerContext) {
    super(context, 'objects');
    const { scene } = context;
    this.watch(scene.replaced, () => {
      this.tree = new ObjectTree(this.doc, this.context.scene.search);
      this.clearSearch();
      this.cursor = this.anchor = this.toReveal = null;
    });
    this.watch(scene.changed, ({ moves }) => {
      if (this.tree.isSearching || moves.some(({ node }) => node instanceof BaseObject))
        this.tree.invalidate();
    });
    this.watch(scene.refreshed);
    this.watch(scene.selectionChanged, () => this.followSelection());

    this.channel.handle(bfm.BFM_OBJECTS_RANGE, (range) => {
      this.range = range;
      this.sent = '';
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_OBJECTS_SEARCH, ({ text }) => scene.search.set(text));
    this.watch(scene.search.changed, () => this.tree.invalidate());
    this.channel.handle(bfm.BFM_OBJECTS_FOLD, ({ node, isOpen }) => {
      const object = this.doc.findObject(node);
      if (object) this.tree.setOpen(object, isOpen);
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_OBJECTS_NAVIGATE, ({ step, extend }) =>
      this.navigate(step, extend),
    );
    this.channel.handle(bfm.BFM_OBJECTS_VISIBILITY, ({ node }) => {
      const object = this.doc.findObject(node);
      scene.edit('Visibility', () => {
        object?.set(
          ID_BASEOBJECT_VISIBILITY_EDITOR,
          NEXT_VISIBILITY[object.get(ID_BASEOBJECT_VISIBILITY_EDITOR)],
        );
      });
    });
  }

  protected listRows(): readonly BaseObject[] {
    // What a search lists only because it holds a match is no part of a range.
    return this.tree.rows.objects.filter((object) => this.context.scene.search.matches(object));
  }

  protected override click(node: BaseList2D, mode: bfm.ClickMode): void {
    if (node instanceof BaseObject) this.cursor = node;
    this.isOwnSelection = true;
    super.click(node, mode);
    this.isOwnSelection = false;
  }

  protected flush(): void {
    const { toReveal, range } = this;
    this.toReveal = null;
    if (range.count === 0) return;
    if (toReveal) this.tree.unfoldTo(toReveal);
    const { objects, depths } = this.tree.rows;
    const start = Math.max(Math.min(range.start, objects.length - range.count), 0);
    const rows = objects
      .slice(start, start + range.count)
      .map((object, index) => this.rowOf(object, depths[start + index] ?? 0));
    const shown = { total: objects.length, start, rows, cursor: this.cursor?.marker ?? 0 };
    const text = JSON.stringify(shown);
    if (text !== this.sent) this.channel.post(bfm.BFM_OBJECTS_ROWS, { shown });
    this.sent = text;
    const row = toReveal ? objects.indexOf(toReveal) : -1;
    if (row >= 0) this.channel.post(bfm.BFM_OBJECTS_REVEAL, { row });
  }

  private rowOf(object: BaseObject, depth: number): bfm.ObjectRow {
    const { files } = this.context;
    return {
      ...listedNode(object, files),
      depth,
      isMatch: this.context.scene.search.matches(object),
      isOpen: object.getDown() ? this.tree.isOpen(object) : null,
      visibility: VISIBILITY_NAMES[object.get(ID_BASEOBJECT_VISIBILITY_EDITOR)],
      tags: object
        .getTags()
        .filter((tag) => !tag.getNBit(NBIT.OHIDE))
        .map((tag) => listedNode(tag, files)),
    };
  }

  /** An object that was picked or made elsewhere is brought into view. */
  private followSelection(): void {
    const { selection } = this.doc;
    if (this.isOwnSelection || selection.count(Obase) !== 1) return;
    this.cursor = this.anchor = this.toReveal = this.doc.getActiveObjects()[0] ?? null;
    if (this.cursor && !this.context.scene.search.matches(this.cursor)) this.clearSearch();
  }

  private clearSearch(): void {
    this.context.scene.search.set('');
    this.channel.post(bfm.BFM_OBJECTS_SEARCH, { text: '' });
  }

  private navigate(step: bfm.TreeStep, extend: boolean): void {
    const next = this.stepFromCursor(step);
    if (next) this.click(next, extend ? 'range' : 'replace');
    this.toReveal = next;
    this.invalidate();
  }

  /** Folding or unfolding is a step of its own, which moves nowhere. */
  private stepFromCursor(step: bfm.TreeStep): BaseObject | null {
    const rows = this.tree.rows.objects;
    const { cursor, tree } = this;
    const index = cursor ? rows.indexOf(cursor) : -1;
    if (step !== 'in' && step !== 'out')
      return rows[Math.min(Math.max(index + ROW_STEPS[step], 0), rows.length - 1)] ?? null;
    if (!cursor || index < 0) return rows[0] ?? null;
    const wantsOpen = step === 'in';
    if (cursor.getDown() && tree.isOpen(cursor) !== wantsOpen && !tree.isSearching) {
      tree.setOpen(cursor, wantsOpen);
      return null;
    }
    const below = rows[index + 1];
    return wantsOpen ? (below?.getUp() === cursor ? below : null) : cursor.getUp();
  }
}
