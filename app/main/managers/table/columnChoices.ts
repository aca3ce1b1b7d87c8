import { PlinthError } from '../../../shared/PlinthError';
import type { ColumnMenuItem, RowKind } from '../../../shared/protocol/tableMessages';
import { Column, columnKeysOf, descriptionsOf, MATERIAL_ENTRY } from '../../files/table/Column';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { CLASSIFICATIONS, listKind } from './RowList';

/** The parameter menus of the rows' types, as one. */
export function columnMenu(rows: readonly BaseList2D[], kind: RowKind): ColumnMenuItem[] {
  const menu = merged(descriptionsOf(rows).flatMap((description) => description.createPopupMenu()));
  const { label, key } = MATERIAL_ENTRY;
  return kind === 'objects' ? [...menu, { label, key, items: [] }] : menu;
}

function merged(items: readonly ColumnMenuItem[]): ColumnMenuItem[] {
  const byName = new Map<string, ColumnMenuItem & { items: ColumnMenuItem[] }>();
  for (const { label, key, items: inner } of items) {
    const name = key ?? `group ${label}`;
    const item = byName.get(name) ?? { label, key, items: [] };
    item.items.push(...inner);
    byName.set(name, item);
  }
  return [...byName.values()].map((item) => ({ ...item, items: merged(item.items) }));
}

export function findColumns(
  doc: BaseDocument,
  key: string,
  shown: RowKind,
): { kind: RowKind; keys: string[] } {
  const column = new Column(key);
  for (const kind of [shown, shown === 'objects' ? 'materials' : 'objects'] as const) {
    const cell =
      column.firstCellOf(doc.selection.list(CLASSIFICATIONS[kind])) ??
      column.firstCellOf(listKind(doc, kind));
    if (cell) return { kind, keys: columnKeysOf(cell.entry) };
  }
  throw new PlinthError(
    'not-found',
    `The table lists objects and materials, and none has a value for "${key}"`,
  );
}
