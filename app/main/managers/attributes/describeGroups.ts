import type { DescEntry } from '../../../shared/description/DescEntry';
import type { Description } from '../../../shared/description/Description';
import * as ids from '../../../shared/description/descriptionIds';
import type { GroupView, ParameterView } from '../../../shared/protocol/views';
import { parameterView } from '../parameters/parameterView';

type Item = GroupView | ParameterView;

export interface CommonGroups {
  readonly descriptions: readonly Description[];
  readonly groups: GroupView[];
  readonly entries: DescEntry[];
  /** The groups as JSON, for comparing. */
  readonly text: string;
}

/** Those parameters that all the Descriptions have. `known` is given back if it was made from the same ones. */
export function describeGroups(
  descriptions: readonly Description[],
  known: CommonGroups | null,
): CommonGroups {
  if (
    known?.descriptions.length === descriptions.length &&
    descriptions.every((each, index) => each === known.descriptions[index])
  )
    return known;
  const entries: DescEntry[] = [];
  const isCommon = (entry: DescEntry): boolean =>
    descriptions.every((description) => {
      const own = description.find(entry.key);
      return own?.dtype === entry.dtype && !own.isHidden;
    });
  const viewsOf = (members: readonly DescEntry[]): Item[] =>
    members.flatMap((entry): Item[] => {
      if (entry.isGroup) return entry.isHidden ? [] : groupView(entry, viewsOf(entry.children));
      if (!isCommon(entry)) return [];
      entries.push(entry);
      return [parameterView(entry)];
    });
  const items = viewsOf(descriptions[0]?.roots ?? []);
  const groups = items.filter((item) => 'items' in item);
  const loose = items.filter((item) => !('items' in item));
  if (loose.length > 0)
    groups.push({ id: 'other', label: 'Other', isOpen: true, columns: 1, items: loose });
  return { descriptions, groups, entries, text: JSON.stringify(groups) };
}

function groupView(group: DescEntry, items: Item[]): GroupView[] {
  if (items.every((item) => 'type' in item && item.type === 'separator')) return [];
  const { id, shortLabel, settings } = group;
  return [
    {
      id: id.toString(),
      label: shortLabel,
      isOpen: settings.getBool(ids.DESC_DEFAULT),
      columns: Math.max(settings.getInt32(ids.DESC_COLUMNS), 1),
      items,
    },
  ];
}
