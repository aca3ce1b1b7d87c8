import { nilType } from '../data/basicTypes';
import type { DescEntry } from './DescEntry';
import type { DescID } from './DescID';

export interface ParameterMenuItem {
  readonly label: string;
  /** Null for a group. */
  readonly id: DescID | null;
  readonly key: string | null;
  readonly items: readonly ParameterMenuItem[];
}

export function parameterMenu(entries: readonly DescEntry[]): ParameterMenuItem[] {
  return entries.flatMap((entry): ParameterMenuItem[] => {
    if (entry.isHidden) return [];
    const { label, id, key, isGroup } = entry;
    const items = parameterMenu(isGroup ? entry.children : entry.channels);
    if (isGroup) return items.length > 0 ? [{ label, id: null, key: null, items }] : [];
    return entry.type.dataType === nilType ? [] : [{ label, id, key, items }];
  });
}
