import type { DescEntry } from '../../../shared/description/DescEntry';
import type { Description } from '../../../shared/description/Description';

const isNumber = (entry: DescEntry): boolean =>
  !entry.cycle && ['real', 'integer'].includes(entry.type.name);

/** The keys that an edit of `edited` sets: its own, and those of the like among the parameters that are selected with it. */
export function keysSetTogether(
  description: Description,
  edited: DescEntry,
  selectedKeys: readonly string[],
): string[] {
  const selected = selectedKeys.flatMap((key) => description.find(key) ?? []);
  const whole = edited.partOf?.whole;
  const isSelected = (entry: DescEntry | undefined): boolean =>
    selected.some(({ key }) => key === entry?.key);
  if (!isSelected(edited) && !isSelected(whole)) return [edited.key];
  const isLike = (other: DescEntry): boolean =>
    isNumber(edited)
      ? isNumber(other)
      : other.dtype === edited.dtype &&
        JSON.stringify(other.cycle) === JSON.stringify(edited.cycle);
  const companions = selected.flatMap((other) => {
    // Editing the X of one selected vector sets the X of the others.
    if (whole && other.dtype === whole.dtype)
      return other.channels.filter(({ id }) => id.at(-1).id === edited.id.at(-1).id);
    return isLike(other) ? [other] : [];
  });
  return [...new Set([edited, ...companions].map(({ key }) => key))];
}
