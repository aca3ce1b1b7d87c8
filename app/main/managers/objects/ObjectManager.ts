import type { Observable } from '../../../shared/Emitter';
import * as bfm from '../../../shared/protocol/objectMessages';
import { dropInTree } from '../../editor/drops/dropInTree';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { TRANSFORM_IDS } from '../../scene/parameters/baseParameters';
import { changedIds, type ChangeSet, type Edit } from '../../scene/changes/ChangeSet';
import { checkUnlocked, isOnLockedLayer } from '../../scene/layers';
import { Obase } from '../../scene/types/nodeIds';
import { topmost } from '../../scene/nodes/walk';
import { touchesLayers } from '../LayerManager';
import { ListManager } from '../ListManager';
import type { ManagerContext } from '../Manager';
import { describeRows, describeTypes } from './describeRows';
import { setSwitch, SWITCH_LABELS } from './objectSwitches';
import { ObjectTree } from './ObjectTree';
import { RowFeed } from './RowFeed';
import { serveBatchRename } from './serveBatchRename';

const ROW_STEPS = { up: -1, down: 1, pageUp: -10, pageDown: 10, first: -Infinity, last: Infinity };

/** No row shows where its object is, unless a plugin's icon or help does. */
function isPlacing(edit: Edit): boolean {
  const { node } = edit;
  return (
    node instanceof BaseObject &&
    !node.nodeType.spec.plugin &&
    changedIds(edit).every((id) => TRANSFORM_IDS.includes(id))
  );
}

/** Sends the Object Manager the rows that it has on screen, and no others. */
export class ObjectManager extends ListManager {
  private tree = new ObjectTree(this.doc, this.context.scene.search);
  private range = { start: 0, count: 0 };
  private cursor: BaseObject | null = null;
  private toReveal: BaseObject | null = null;
  private isOwnSelection = false;
  private areRowsStale = true;
  private readonly feed = new RowFeed(this.channel);

  constructor(context: ManagerContext, requests: Observable<bfm.TreeRequest>) {
    super(context, 'objects');
    const { scene } = context;
    this.watch(scene.replaced, () => {
      this.tree = new ObjectTree(this.doc, this.context.scene.search);
      this.clearSearch();
      this.cursor = this.anchor = this.toReveal = null;
    });
    context.window.closed.subscribe(scene.changed.subscribe((changes) => this.follow(changes)));
    this.watch(scene.refreshed, (nodes) => this.tree.followMatches(nodes));
    this.watch(scene.selectionChanged, () => this.followSelection());

    this.channel.handle(bfm.BFM_OBJECTS_RANGE, (range) => {
      this.range = range;
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_OBJECTS_SEARCH, ({ text, types }) => scene.search.set(text, types));
    this.watch(scene.search.changed, () => this.tree.invalidate());
    this.channel.handle(bfm.BFM_OBJECTS_FOLD, ({ node, isOpen }) => {
      const object = this.doc.findObject(node);
      if (object) this.tree.setOpen(object, isOpen);
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_OBJECTS_NAVIGATE, ({ step, extend }) =>
      this.navigate(step, extend),
    );
    this.channel.handle(bfm.BFM_OBJECTS_SWITCH, ({ from, to, name, state }) =>
      this.interaction.apply(SWITCH_LABELS[name], () => {
        for (const object of this.unlockedRows(from, to)) setSwitch(object, name, state);
      }),
    );
    this.channel.handle(bfm.BFM_OBJECTS_DROP, (drop) =>
      scene.edit(drop.isCopy ? 'Copy by Dragging' : 'Rearrange', (doc) => dropInTree(doc, drop)),
    );
    this.channel.handle(bfm.BFM_OBJECTS_TYPES, () => describeTypes(this.doc));
    serveBatchRename(this.channel, scene);
    this.watch(requests, (request) => {
      if (request !== 'batchRename') this.revealSelection(request === 'reveal');
      this.channel.post(bfm.BFM_OBJECTS_REQUEST, { request });
    });
  }

  protected listRows(): readonly BaseObject[] {
    // What a search lists only because it holds a match is no part of a range.
    const filter = this.context.scene.search.filterFor(this.doc);
    return filter ? this.tree.rows.objects.filter(filter) : this.tree.rows.objects;
  }

  protected override click(node: BaseList2D, mode: bfm.ClickMode): void {
    if (node instanceof BaseObject) this.cursor = node;
    this.isOwnSelection = true;
    super.click(node, mode);
    this.isOwnSelection = false;
  }

  protected override invalidate(): void {
    this.areRowsStale = true;
    super.invalidate();
  }

  protected flush(): void {
    const { toReveal, range } = this;
    if (range.count === 0) return;
    this.doc.evaluation.settle();
    if (!this.areRowsStale) return;
    this.areRowsStale = false;
    this.toReveal = null;
    if (toReveal) this.tree.unfoldTo([toReveal]);
    const { objects } = this.tree.rows;
    const start = Math.max(Math.min(range.start, objects.length - range.count), 0);
    const rows = describeRows(this.context, this.tree, start, range.count);
    this.feed.send({ total: objects.length, start, rows, cursor: this.cursor?.marker ?? 0 });
    const row = toReveal ? objects.indexOf(toReveal) : -1;
    if (row >= 0) this.channel.post(bfm.BFM_OBJECTS_REVEAL, { row });
  }

  private follow(changes: ChangeSet): void {
    const { moves, edits } = changes;
    if (moves.length === 0 && edits.every(isPlacing)) {
      // The flush still settles drivers, and one that changes a row says so.
      super.invalidate();
      return;
    }
    if (moves.some(({ node }) => node instanceof BaseObject) || touchesLayers(this.doc, changes))
      this.tree.invalidate();
    else this.tree.followMatches(edits.map(({ node }) => node));
    this.invalidate();
  }

  /** A stroke passes over locked rows, but cannot start on one. */
  private unlockedRows(from: number, to: number): BaseObject[] {
    const { objects } = this.tree.rows;
    const [start = -1, end = -1] = [from, to].map((node) =>
      objects.findIndex(({ marker }) => marker === node),
    );
    const first = objects[start];
    if (!first || end < 0) return [];
    checkUnlocked(first);
    return objects
      .slice(Math.min(start, end), Math.max(start, end) + 1)
      .filter((object) => !isOnLockedLayer(object));
  }

  private revealSelection(endsSearch: boolean): void {
    const objects = this.doc.getActiveObjects();
    if (endsSearch && !objects.every((object) => this.context.scene.search.matches(object)))
      this.clearSearch();
    this.tree.unfoldTo(endsSearch ? objects : topmost(objects));
    this.toReveal = objects[0] ?? null;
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
