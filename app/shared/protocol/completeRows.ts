import type { ObjectRow, ObjectRows, ObjectRowsUpdate } from './objectMessages';

/** The rows that an update stands for. Those that it leaves unchanged are the very same objects. */
export function completeRows(
  update: ObjectRowsUpdate,
  before: readonly ObjectRow[] = [],
): ObjectRows {
  const known = new Map(before.map((row) => [row.node, row]));
  const rows = update.rows.flatMap((row) =>
    typeof row === 'number' ? (known.get(row) ?? []) : row,
  );
  return { ...update, rows };
}
