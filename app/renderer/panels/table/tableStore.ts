import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/tableMessages';
import type { ParameterView } from '../../../shared/protocol/views';
import { commitDrafts } from '../../connection/drafts';
import { endpoint } from '../../connection/endpoint';
import { type SubjectSource, subjectSource } from '../../connection/subjectSource';

export const tableChannel = endpoint.channel('table');

interface TableState {
  readonly head: bfm.TableHead;
  /** Only those on screen, by index. */
  readonly rows: ReadonlyMap<number, bfm.TableRow>;
  readonly range: bfm.CellRange | null;
  /** It lags behind the range by a message. */
  readonly active: bfm.ActiveCell | null;
  readonly gadget: { readonly parameter: ParameterView; readonly source: SubjectSource } | null;
  /** Whether text is being typed over the range. */
  readonly isTyping: boolean;
}

export const useTable = create<TableState>(() => ({
  head: { total: 0, columns: [], isOutdated: false },
  rows: new Map(),
  range: null,
  active: null,
  gadget: null,
  isTyping: false,
}));

tableChannel.handle(bfm.BFM_TABLE_HEAD, ({ head }) => useTable.setState({ head }));

tableChannel.handle(bfm.BFM_TABLE_ROWS, ({ rows: changed }) => {
  const rows = new Map(useTable.getState().rows);
  for (const [index, row] of changed) {
    if (row) rows.set(index, row);
    else rows.delete(index);
  }
  useTable.setState({ rows });
});

tableChannel.handle(bfm.BFM_TABLE_RANGE_MOVED, ({ range }) => {
  commitDrafts();
  useTable.setState({ range, isTyping: false });
});

tableChannel.handle(bfm.BFM_TABLE_ACTIVE, ({ active }) => {
  if (!active?.gadget) {
    useTable.setState({ active, gadget: null });
    return;
  }
  const { subject, parameter, values } = active.gadget;
  const kept = useTable.getState().gadget?.source;
  // The same nodes keep their source, so that a draft or a drag outlives the update.
  const source = kept?.subject === subject ? kept : subjectSource(subject);
  source.values.setState(new Map(values), true);
  useTable.setState({ active, gadget: { parameter, source } });
});

export function isSamePlace(a?: bfm.CellPlace, b?: bfm.CellPlace): boolean {
  return a?.row === b?.row && a?.column === b?.column;
}

/** What main said of the range, if that is still the range. */
export function currentActive({ range, active }: TableState): bfm.ActiveCell | null {
  return isSamePlace(range?.active, active?.range.active) &&
    isSamePlace(range?.end, active?.range.end)
    ? active
    : null;
}

export function setRange(
  active: bfm.CellPlace,
  end = active,
  select: 'replace' | 'toggle' = 'replace',
): void {
  commitDrafts();
  const range = { active, end };
  useTable.setState({ range, isTyping: false });
  tableChannel.post(bfm.BFM_TABLE_RANGE, { range, select });
}
