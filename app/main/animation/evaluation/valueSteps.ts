import type { Key } from '../../../shared/animation/Key';
import { keySampler } from '../../../shared/animation/sampleKeys';
import { GeData } from '../../../shared/data/GeData';
import { quaternionToRotation } from '../../../shared/data/transform';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { fromNumber } from '../drivers/numbers';
import { overrideValue } from '../takes/overrides';
import type { Step } from './Step';
import { getKeys, heldOn } from '../keys/tracks';

export function overrideStep(
  influence: BaseList2D,
  entry: DescEntry,
  take: BaseList2D | null,
): Step {
  const value = fitted(entry, overrideValue(influence));
  return { kind: 'override', influence, entry, take, valueAt: () => value };
}

export function trackStep(influence: BaseList2D, entry: DescEntry, take: BaseList2D | null): Step {
  const sample = keySampler(getKeys(influence));
  const held = heldOn(influence);
  return {
    kind: 'track',
    influence,
    entry,
    take,
    valueAt: (moment) =>
      moment.time === null
        ? null
        : fitted(entry, held?.moment === moment ? held.value : sample(moment.time)),
  };
}

/** Null if the parameter has changed its type or its choices since the value was given. */
export function fitted(entry: DescEntry, value: Key['value'] | null): GeData | null {
  if (value === null) return null;
  try {
    if (typeof value === 'number') return fromNumber(entry, value);
    return constrain(
      entry,
      value instanceof GeData ? value : GeData.vector(quaternionToRotation(value)),
    );
  } catch {
    return null;
  }
}
