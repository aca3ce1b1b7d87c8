import { countOf } from '../../../shared/countOf';
import { PlinthError } from '../../../shared/PlinthError';
import * as bfm from '../../../shared/protocol/tableMessages';
import type { Cell } from '../../files/table/Column';
import { Manager, type ManagerContext } from '../Manager';
import type { ParameterManager } from '../parameters/ParameterManager';
import { columnMenu, findColumns } from './columnChoices';
import * as edits from './rangeEdits';
import { TableFeed } from './TableFeed';
import { TableFiles } from './TableFiles';
import { TableModel } from './TableModel';

/** From this many on, the user may have to wait for a sort or a selection. */
const MANY_ROWS = 10_000;

/** The Attribute Table. While its panel is hidden it lists and reads nothing. */
export class TableManager extends Manager {
  private readonly model = new TableModel(this.context.scene);
  private readonly feed: TableFeed;
  private typedFor: { block: edits.Block; like: Cell | null } | null = null;
  private isSelecting = false;
  private wasSelectedElsewhere = false;

  constructor(
    context: ManagerContext,
    private readonly parameters: Pick<ParameterManager, 'subjects' | 'typing'>,
  ) {
    super(context, 'table');
    this.feed = new TableFeed(this.model, this.channel, parameters.subjects, context.files);
    this.watchScene();
    this.handleView();
    this.handleEdits();
    this.handleFiles();
  }

  protected flush(): void {
    if (this.feed.window.count === 0) return;
    if (!this.model.isListed && this.doc.index.objectCount >= MANY_ROWS)
      this.context.prompts.announce('Listing the table’s rows');
    if (this.wasSelectedElsewhere) this.model.followSelection();
    this.wasSelectedElsewhere = false;
    this.feed.send(this.parameters.typing);
  }

  private watchScene(): void {
    const { model, feed } = this;
    const { scene } = this.context;
    model.rangeMoved.subscribe((range) => this.channel.post(bfm.BFM_TABLE_RANGE_MOVED, { range }));
    this.watch(scene.replaced, () => {
      model.relist();
      feed.forgetSubject();
    });
    const forgetCells = (): void => feed.forgetCells();
    this.watch(scene.replaced, forgetCells);
    this.watch(scene.changed, forgetCells);
    this.watch(scene.refreshed, forgetCells);
    this.watch(scene.moved, forgetCells);
    this.watch(scene.timeOrTakeChanged, forgetCells);
    this.watch(scene.changed, (changes) => {
      if (changes.moves.length > 0) feed.forgetSubject();
      if (feed.window.count === 0) model.relist();
      else model.noteChanges(changes);
    });
    this.watch(scene.selectionChanged, () => {
      if (model.setup.isSelectionOnly) model.relist();
      else this.wasSelectedElsewhere = !this.isSelecting;
    });
  }

  private handleView(): void {
    const { channel, model } = this;
    channel.handle(bfm.BFM_TABLE_SETUP, ({ setup }) => {
      model.configure(setup);
      this.feed.forgetCells();
      this.invalidate();
    });
    channel.handle(bfm.BFM_TABLE_WINDOW, (window) => {
      this.feed.window = window;
      this.invalidate();
    });
    channel.handle(bfm.BFM_TABLE_RELIST, () => {
      model.relist();
      this.invalidate();
    });
    channel.handle(bfm.BFM_TABLE_RANGE, ({ range, select }) => {
      model.setRange(range);
      this.invalidate();
      // Where the rows are the selection, selecting one would take the others away.
      if (model.setup.isSelectionOnly) return;
      const { rows } = model.block;
      const { selection } = this.doc;
      if (
        select === 'replace' &&
        selection.count() === rows.length &&
        rows.every((row) => selection.has(row))
      )
        return;
      if (rows.length >= MANY_ROWS) this.context.prompts.announce('Selecting');
      this.isSelecting = true;
      this.doc.setSelection(rows, select);
      this.isSelecting = false;
    });
    channel.handle(bfm.BFM_TABLE_COLUMN_MENU, () => columnMenu(model.rows.nodes, model.setup.kind));
    channel.handle(bfm.BFM_TABLE_FIND_COLUMNS, ({ key, kind }) => findColumns(this.doc, key, kind));
  }

  private handleEdits(): void {
    const { channel, model, parameters } = this;
    const { scene } = this.context;
    channel.handle(bfm.BFM_TABLE_BEGIN_TYPING, () => {
      this.typedFor = { block: model.block, like: model.activeCell };
    });
    channel.handle(bfm.BFM_TABLE_TYPED, ({ text }) => {
      if (!this.typedFor) return;
      const { block, like } = this.typedFor;
      const what = block.columns.length === 1 && like ? like.entry.label : 'Cells';
      scene.edit(`Set ${what}`, () => edits.typeInto(block, like, text, parameters.typing));
    });
    channel.handle(bfm.BFM_TABLE_RESET, () =>
      scene.edit('Reset Cells', () => edits.resetBlock(model.block)),
    );
    channel.handle(bfm.BFM_TABLE_FILL_DOWN, () => {
      const { rows, columns } = model.block;
      // One row takes the values of the row above, as in a spreadsheet.
      const above =
        rows.length === 1 && model.range ? model.rows.nodes[model.range.active.row - 1] : undefined;
      scene.edit('Fill Down', () =>
        edits.fillDown({ rows: above ? [above, ...rows] : rows, columns }, parameters.typing),
      );
    });
    channel.handle(bfm.BFM_TABLE_COPY, () => edits.copyBlock(model.block, parameters.typing));
    channel.handle(bfm.BFM_TABLE_PASTE, ({ text }) => this.paste(edits.readClipboard(text)));
  }

  private paste(copied: string[][]): void {
    const { model } = this;
    const { nodes } = model.rows;
    if (!model.range || copied.length === 0) return;
    const { top, bottom, left, right } = bfm.boundsOf(model.range);
    const repeated = (size: number, room: number): number => (room % size === 0 ? room : size);
    const height = repeated(copied.length, bottom - top + 1);
    const width = repeated(edits.widthOf(copied), right - left + 1);
    const block = {
      rows: nodes.slice(top, top + height),
      columns: model.columns.slice(left, left + width),
    };
    if (block.rows.length < height || block.columns.length < width)
      throw new PlinthError(
        'invalid-argument',
        `Nothing was pasted: ${countOf(height, 'row')} of ${countOf(width, 'cell')} would run past the edge of the table`,
      );
    this.context.scene.edit('Paste Cells', () =>
      edits.pasteInto(block, top, copied, this.parameters.typing),
    );
  }

  private handleFiles(): void {
    const { channel, model, parameters } = this;
    const files = new TableFiles(this.context);
    channel.handle(bfm.BFM_TABLE_EXPORT, ({ withIds }) =>
      files.export(model.rows.nodes, model.setup.keys, withIds, parameters.typing.folder),
    );
    channel.handle(bfm.BFM_TABLE_PREVIEW_IMPORT, () => files.preview(parameters.typing.folder));
    channel.handle(bfm.BFM_TABLE_END_IMPORT, ({ apply }) => files.endImport(apply));
  }
}
