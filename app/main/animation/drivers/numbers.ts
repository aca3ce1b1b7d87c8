import { BaseTime } from '../../../shared/data/BaseTime';
import { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';

const NUMBER_TYPES = [ids.DTYPE_REAL, ids.DTYPE_LONG, ids.DTYPE_BOOL, ids.DTYPE_TIME];

/** Whether a formula can read and give it. */
export function isNumber(entry: DescEntry): boolean {
  return NUMBER_TYPES.includes(entry.dtype);
}

/** A switch or a choice has nothing between two of its values. */
export function isBlendable(entry: DescEntry): boolean {
  return isNumber(entry) && entry.dtype !== ids.DTYPE_BOOL && !entry.cycle?.length;
}

export function toNumber(entry: DescEntry, data: GeData): number {
  return entry.dtype === ids.DTYPE_TIME ? data.getTime().get() : data.getFloat();
}

/** Within the parameter's limits. Throws if it is no choice of a dropdown. */
export function fromNumber(entry: DescEntry, value: number): GeData {
  const isTime = entry.dtype === ids.DTYPE_TIME;
  return constrain(entry, isTime ? GeData.time(BaseTime.fromSeconds(value)) : GeData.float(value));
}
