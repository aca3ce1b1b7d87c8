import path from 'node:path';
import { countOf } from '../../../shared/countOf';
import { PlinthError } from '../../../shared/PlinthError';
import type { ImportPreview } from '../../../shared/protocol/tableMessages';
import { diskFile } from '../../files/FileSource';
import type { ChangePlan } from '../../files/table/ChangePlan';
import { ID_KEY } from '../../files/table/Column';
import { exportCsv, hasNamesakes } from '../../files/table/exportCsv';
import { loadSheet, planImport } from '../../files/table/planImport';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { ManagerContext } from '../Manager';

const MOST_PREVIEWED = 500;

/** The panel's CSV export, and its import with a preview. */
export class TableFiles {
  private previewed: { plan: ChangePlan; revision: object } | null = null;

  constructor(private readonly context: ManagerContext) {}

  async export(
    rows: readonly BaseList2D[],
    keys: readonly string[],
    withIds: boolean,
    folder: string,
  ): Promise<void> {
    const { prompts, scene } = this.context;
    const target = await prompts.chooseFile({
      mode: 'save',
      title: 'Export CSV',
      folder,
      name: `${path.parse(scene.origin.name).name}.csv`,
      extensions: ['csv', 'tsv'],
    });
    if (target === null) return;
    await exportCsv(rows, withIds || hasNamesakes(rows) ? [ID_KEY, ...keys] : keys, target);
    prompts.notify({
      severity: 'info',
      text: `Exported ${countOf(rows.length, 'row')} to ${path.basename(target)}`,
    });
  }

  async preview(folder: string): Promise<ImportPreview | null> {
    const { prompts, scene } = this.context;
    const file = await prompts.chooseFile({
      mode: 'open',
      title: 'Import CSV',
      folder,
      extensions: ['csv', 'tsv', 'txt'],
    });
    if (file === null) return null;
    const sheet = await loadSheet(diskFile(file));
    const plan = planImport(sheet, scene.doc, path.dirname(file));
    this.previewed = { plan, revision: scene.doc.history.revision };
    return {
      fileName: path.basename(file),
      changeCount: plan.changes.length,
      problemCount: plan.problems.length,
      problems: plan.problems.slice(0, MOST_PREVIEWED),
      changes: plan.changes.slice(0, MOST_PREVIEWED).map(({ cell, before, after }) => ({
        name: cell.row.getName(),
        label: cell.entry.label,
        before: String(before),
        after: String(after),
      })),
    };
  }

  endImport(apply: boolean): void {
    const { previewed } = this;
    const { scene } = this.context;
    this.previewed = null;
    if (!apply || !previewed) return;
    if (previewed.revision !== scene.doc.history.revision)
      throw new PlinthError(
        'illegal-state',
        'The scene has changed since the preview; import the file again',
      );
    scene.edit('Import CSV', () => previewed.plan.apply());
  }
}
