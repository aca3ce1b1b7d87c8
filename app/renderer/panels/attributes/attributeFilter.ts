import type { GroupView, ParameterView, ValueView } from '../../../shared/protocol/views';

type Item = GroupView | ParameterView;

export interface ValueFilter {
  readonly label: string;
  readonly passes: (value: ValueView) => boolean;
  readonly emptyNote: string;
}

export const CHANGED: ValueFilter = {
  label: 'Changed',
  passes: ({ isChanged }) => isChanged,
  emptyNote: 'Every parameter is at its default.',
};

export const VALUE_FILTERS: readonly ValueFilter[] = [
  CHANGED,
  {
    label: 'Animated',
    passes: ({ origin }) => (origin?.keys ?? origin?.driver) !== undefined,
    emptyNote: 'No parameter has keys or a formula.',
  },
  {
    label: 'Overridden',
    passes: ({ origin }) => origin?.take !== undefined,
    emptyNote: 'No parameter is overridden in this take.',
  },
];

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
