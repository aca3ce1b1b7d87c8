import { PlinthError } from '../../../../shared/PlinthError';
import { Column, columnKeysOf, ID_KEY, NAME_KEY } from '../../../files/table/Column';
import { exportCsv, hasNamesakes } from '../../../files/table/exportCsv';
import { BaseTag } from '../../../scene/nodes/BaseTag';
import type { Output } from '../Output';
import { loadScene } from '../sceneFiles';
import { cellsOf, selectNodes } from '../selectNodes';
import { UsageError } from '../UsageError';

export interface TableExportOptions {
  readonly select: string;
  readonly output: string;
}

export async function tableExport(
  scene: string,
  keys: readonly string[],
  options: TableExportOptions,
  output: Output,
): Promise<void> {
  if (/\.(plinth|glb|gltf|xlsx?|ods)$/i.test(options.output))
    throw new UsageError(`A table is written as CSV; give ${options.output} the ending .csv`);
  const { doc, warnings } = await loadScene(scene);
  const matches = selectNodes(doc, options.select).filter((node) => !(node instanceof BaseTag));
  if (matches.length === 0)
    throw new PlinthError(
      'not-found',
      `"${options.select}" matches only tags, and a table lists objects and materials`,
    );
  const header = keys.flatMap((key) => {
    if (key === ID_KEY) return [key];
    const entry = (new Column(key).firstCellOf(matches) ?? cellsOf(matches, key)[0])?.entry;
    return entry ? columnKeysOf(entry) : [];
  });
  const columns = header
    .filter((key) => key !== ID_KEY && key !== NAME_KEY)
    .map((key) => new Column(key));
  const rows = matches.filter(
    (node) => columns.length === 0 || columns.some((column) => column.cellOf(node)),
  );
  await exportCsv(rows, header, options.output);
  output.warn(warnings);
  if (!keys.includes(ID_KEY) && hasNamesakes(rows))
    output.warn(['Some rows share a name. Add the key id if changes to them are to be imported.']);
}
