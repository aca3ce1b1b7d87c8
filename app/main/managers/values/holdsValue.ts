import { nilType } from '../../../shared/data/basicTypes';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { DTYPE_STATICTEXT } from '../../../shared/description/descriptionIds';

/** False for buttons, lines and static text, which have nothing to copy, reset or keep. */
export function holdsValue(entry: DescEntry): boolean {
  return entry.type.dataType !== nilType && entry.dtype !== DTYPE_STATICTEXT;
}
