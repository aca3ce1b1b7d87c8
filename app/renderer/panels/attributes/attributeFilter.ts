import type { GroupView, ParameterView } from '../../../shared/protocol/views';

type Item = GroupView | ParameterView;

/** The groups with only those parameters that pass, and without those left empty. */
export function filterGroups(
  groups: readonly GroupView[],
  passes: (parameter: ParameterView) => boolean,
): GroupView[] {
  const filter = (items: readonly Item[]): Item[] =>
    items.flatMap((item): Item[] =>
      'items' in item
        ? filterGroups([item], passes)
        : item.type !== 'separator' && passes(item)
          ? [item]
          : [],
    );
  return groups
    .map((group) => ({ ...group, items: filter(group.items) }))
    .filter(({ items }) => items.length > 0);
}

/** Every word must be in the label or the key, its own or a sub-channel's. */
export function matchesSearch(parameter: ParameterView, search: string): boolean {
  const names = `${parameter.label} ${parameter.shortLabel} ${parameter.key}`.toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return (
    words.every((word) => names.includes(word)) ||
    parameter.channels.some((channel) => matchesSearch(channel, search))
  );
}

export function parametersIn(items: readonly Item[]): ParameterView[] {
  return items.flatMap((item) => ('items' in item ? parametersIn(item.items) : [item]));
}
