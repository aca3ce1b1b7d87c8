import path from 'node:path';
import { countOf } from '../../../../shared/countOf';
import { withContext } from '../../../../shared/PlinthError';
import { diskFile } from '../../../files/FileSource';
import { loadSheet, planImport } from '../../../files/table/planImport';
import type { Output } from '../Output';
import { loadScene, saveEdited } from '../sceneFiles';
import { pathToSaveInPlace } from './set';

export interface TableImportOptions {
  readonly output?: string;
}

export async function tableImport(
  scene: string,
  file: string,
  options: TableImportOptions,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  const opened = await loadScene(scene);
  const { doc } = opened;
  const target = options.output ?? pathToSaveInPlace(opened);
  const plan = planImport(await loadSheet(diskFile(file)), doc, path.dirname(path.resolve(file)));
  try {
    doc.transact('Import CSV', () => plan.apply());
  } catch (error) {
    throw withContext(`Cannot import ${path.basename(file)}`, error);
  }
  output.warn([...opened.warnings, ...(await saveEdited(opened, target, signal))]);
  output.lines([`Changed ${countOf(plan.changes.length, 'value')}`]);
}
