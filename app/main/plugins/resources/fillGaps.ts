import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';

const NUMERIC = new Set([ids.DTYPE_LONG, ids.DTYPE_REAL, ids.DTYPE_VECTOR, ids.DTYPE_COLOR]);
/** These make sense with no label, unless they are a tab. */
const LAYOUT = new Set([ids.DTYPE_GROUP, ids.DTYPE_SEPARATOR, ids.DTYPE_STATICTEXT]);

/** Supplies what files leave out: the symbol for a missing label, and a default that the parameter accepts. */
export function fillGaps(entries: readonly DescEntry[], isTop = true): void {
  for (const entry of entries) {
    const { settings, dtype } = entry;
    const needsLabel = !LAYOUT.has(dtype) || (isTop && entry.isGroup);
    if (needsLabel && settings.findIndex(ids.DESC_NAME) < 0) {
      settings.setString(ids.DESC_NAME, settings.getString(ids.DESC_IDENT));
    }
    if (dtype !== ids.DTYPE_LONG) settings.removeData(ids.DESC_CYCLE);
    if (NUMERIC.has(dtype)) settleDefault(entry);
    fillGaps(entry.children, false);
  }
}

function settleDefault(entry: DescEntry): void {
  const declared = entry.getDefault();
  const choices = entry.cycle ?? [];
  if (choices[0]) {
    if (!choices.some(({ value }) => value === declared.getInt32())) {
      entry.settings.setInt32(ids.DESC_DEFAULT, choices[0].value);
    }
    return;
  }
  const allowed = constrain(entry, declared);
  if (!allowed.equals(declared)) entry.settings.setData(ids.DESC_DEFAULT, allowed);
}
