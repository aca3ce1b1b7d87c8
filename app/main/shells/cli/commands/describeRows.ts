import { Vector } from '../../../../shared/data/Vector';
import type { CycleEntry, DescEntry } from '../../../../shared/description/DescEntry';
import type { Description } from '../../../../shared/description/Description';
import * as ids from '../../../../shared/description/descriptionIds';
import type { DialogElement } from '../../../plugins/resources/loadDialogResource';

/** In stored terms. A vector whose axes differ has three. */
type Limit = number | readonly number[] | null;

export interface Row {
  readonly key: string;
  readonly id: number;
  readonly type: string;
  readonly label: string;
  /** The label of the nearest group that has one. */
  readonly group: string | null;
  readonly min: Limit;
  readonly max: Limit;
  readonly step: Limit;
  readonly unit: string | null;
  readonly cycle: readonly CycleEntry[];
}

const DIALOG_GROUPS = new Set(['GROUP', 'SCROLLGROUP', 'TAB']);

export function parameterRows(description: Description): Row[] {
  const rows: Row[] = [];
  const groupLabels = new Map<DescEntry | null, string | null>();
  for (const { entry, group: parent } of description) {
    const group = groupLabels.get(parent) ?? null;
    if (entry.isGroup) groupLabels.set(entry, entry.label || group);
    if (entry.isGroup || isSpacer(entry)) continue;
    rows.push({
      key: entry.key,
      id: entry.id.at(-1).id,
      type: entry.type.name,
      label: entry.label,
      group,
      min: limitOf(entry, ids.DESC_MIN),
      max: limitOf(entry, ids.DESC_MAX),
      step: limitOf(entry, ids.DESC_STEP),
      unit: entry.unit === 'none' ? null : entry.unit,
      cycle: entry.cycle ?? [],
    });
  }
  return rows;
}

export function gadgetRows(elements: readonly DialogElement[], group: string | null = null): Row[] {
  return elements.flatMap(({ kind, id, symbol, label, items, children }) => {
    const inner = gadgetRows(children, label || group);
    if (id === null || DIALOG_GROUPS.has(kind)) return inner;
    const gadget = { key: symbol ?? String(id), id, type: kind.toLowerCase(), label, group };
    return [{ ...gadget, min: null, max: null, step: null, unit: null, cycle: items }, ...inner];
  });
}

function isSpacer({ dtype, settings }: DescEntry): boolean {
  const isLayout = dtype === ids.DTYPE_SEPARATOR || dtype === ids.DTYPE_STATICTEXT;
  return isLayout && !settings.getString(ids.DESC_KEY);
}

function limitOf({ settings }: DescEntry, setting: number): Limit {
  const { value } = settings.getData(setting);
  if (!(value instanceof Vector)) return typeof value === 'number' ? value : null;
  const { x, y, z } = value;
  return x === y && y === z ? x : [x, y, z];
}
