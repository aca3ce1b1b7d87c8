import * as bfm from '../../../shared/protocol/takeMessages';
import { INFLUENCE, keyOf } from '../../animation/influences';
import { pushInfluences, pushToParent, revertInfluences } from '../../animation/takes/takeEdits';
import { influencesIn } from '../../animation/takes/takes';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { Manager, type ManagerContext } from '../Manager';
import { overrideRow } from './overrideRow';

const TAKE_LINK_ID = INFLUENCE.take.id.at(0).id;

/** Sends the Takes panel those of the current take's overrides, tracks and drivers that it has on screen. */
export class OverrideManager extends Manager {
  private range = { start: 0, count: 0 };
  private listed: { readonly take: BaseList2D | null; readonly rows: BaseList2D[] } | null = null;
  private sent = '';

  constructor(context: ManagerContext) {
    super(context, 'overrides');
    const { scene } = context;
    this.watch(scene.replaced);
    this.watch(scene.timeOrTakeChanged);
    this.watch(scene.refreshed);
    this.watch(scene.changed, ({ moves, edits }) => {
      // Pushing a track or a driver is an edit of its link to the take.
      const take = this.listed?.take;
      const isRelinked = edits.some(({ before, after }) =>
        before.data.differingIds(after.data).includes(TAKE_LINK_ID),
      );
      if (take && (moves.length > 0 || isRelinked)) this.listed = null;
    });
    this.channel.handle(bfm.BFM_OVERRIDES_RANGE, (range) => {
      this.range = range;
      this.sent = '';
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_OVERRIDES_ACT, ({ row, action }) => this.act(row, action));
  }

  protected flush(): void {
    const { count } = this.range;
    if (count === 0) return;
    const all = this.listRows();
    const start = Math.max(Math.min(this.range.start, all.length - count), 0);
    const rows = all.slice(start, start + count).map((row) => overrideRow(row, this.context.files));
    const shown = { total: all.length, start, rows };
    const text = JSON.stringify(shown);
    if (text !== this.sent) this.channel.post(bfm.BFM_OVERRIDES_ROWS, { shown });
    this.sent = text;
  }

  /** By node, oldest first, then by parameter: an order that editing does not shuffle. */
  private listRows(): BaseList2D[] {
    const take = this.doc.getCurrentTake();
    if (this.listed?.take === take) return this.listed.rows;
    const rows = (take ? influencesIn(take) : [])
      .map((row) => ({ row, host: row.getParent()?.marker ?? 0, key: keyOf(row) }))
      .sort((a, b) => a.host - b.host || a.key.localeCompare(b.key) || a.row.marker - b.row.marker)
      .map(({ row }) => row);
    this.listed = { take, rows };
    return rows;
  }

  private act(marker: number | null, action: bfm.OverrideAction): void {
    const { doc, context } = this;
    const take = doc.getCurrentTake();
    const rows = this.listRows().filter((row) => marker === null || row.marker === marker);
    const [first] = rows;
    const host = first?.getParent();
    if (!take || !first || !host) return;
    // The scene's own attributes show when nothing is selected.
    if (action === 'select') doc.setSelection(host === doc ? [] : [host]);
    else if (action === 'revert') context.scene.edit('Revert', () => revertInfluences(rows));
    else
      context.scene.edit('Push to Parent', () => {
        // One row takes along the others of its parameter, which would otherwise hide it.
        if (marker === null) pushInfluences(take, rows);
        else pushToParent(host, keyOf(first));
      });
  }
}
