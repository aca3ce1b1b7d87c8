import { BaseTime } from '../data/BaseTime';
import { vectorType } from '../data/basicTypes';
import { DA_TIME } from '../data/dataTypeIds';
import { GeData } from '../data/GeData';
import type { Vector } from '../data/Vector';
import { PlinthError } from '../PlinthError';
import type { DescEntry } from './DescEntry';
import * as ids from './descriptionIds';

const INT32_MAX = 2 ** 31 - 1;
/** How far inside an exclusive limit a clamped real number lands. */
const EXCLUSIVE_MARGIN = 1e-6;
const TIME_LIMITS = [
  [ids.DESC_MIN, ids.DESC_MINEX, -1],
  [ids.DESC_MAX, ids.DESC_MAXEX, 1],
] as const;

/** The value as the parameter would store it: converted, and clamped to its limits. Throws if it cannot be. */
export function constrain(entry: DescEntry, data: GeData): GeData {
  if (typeof data.value === 'number') {
    if (entry.dtype === ids.DTYPE_BOOL) return GeData.bool(data.value !== 0);
    if (entry.dtype === ids.DTYPE_REAL)
      return GeData.float(clamp(entry, data.value, EXCLUSIVE_MARGIN));
    if (entry.dtype === ids.DTYPE_LONG) return constrainInteger(entry, data.value);
  }
  if (data.dataType !== entry.type.dataType) {
    throw refusal(entry, `takes a value of type ${entry.type.name}, not ${data.dataType.name}`);
  }
  if (entry.dtype === ids.DTYPE_TIME) return constrainTime(entry, data);
  if (data.dataType === vectorType && isInside(data.getVector(), entry.channels)) return data;
  return entry.channels.reduce((whole, part) => {
    const channel = part.partOf?.channel;
    if (!channel) return whole;
    const given = channel.read(whole);
    const allowed = constrain(part, given);
    return allowed.equals(given) ? whole : channel.write(whole, allowed);
  }, data);
}

/** Most vectors are, and need not be taken apart. */
function isInside({ x, y, z }: Vector, channels: readonly DescEntry[]): boolean {
  return channels.every(({ min, max }, axis) => {
    const value = axis === 0 ? x : axis === 1 ? y : z;
    return value > min && value < max;
  });
}

function constrainInteger(entry: DescEntry, value: number): GeData {
  const { cycle } = entry;
  if (cycle?.length && !cycle.some((choice) => choice.value === value)) {
    const choices = cycle.map((choice) => `${choice.label} (${choice.value})`).join(', ');
    throw refusal(entry, `has no choice ${value}; it offers ${choices}`);
  }
  const whole = Math.round(clamp(entry, value, 1));
  return GeData.int32(Math.min(Math.max(whole, -INT32_MAX - 1), INT32_MAX));
}

/** A limit is a time, or a number of seconds. */
function constrainTime({ settings }: DescEntry, data: GeData): GeData {
  for (const [id, exclusiveId, side] of TIME_LIMITS) {
    const setting = settings.getData(id);
    const seconds = setting.getFloat(Infinity);
    if (setting.getType() !== DA_TIME && !Number.isFinite(seconds)) continue;
    const limit = Number.isFinite(seconds) ? BaseTime.fromSeconds(seconds) : setting.getTime();
    if (data.getTime().compare(limit) * side < 0) continue;
    const margin = settings.getBool(exclusiveId) ? EXCLUSIVE_MARGIN * side : 0;
    return GeData.time(limit.sub(BaseTime.fromSeconds(margin)));
  }
  return data;
}

function clamp(entry: DescEntry, value: number, margin: number): number {
  if (!Number.isFinite(value)) throw refusal(entry, `takes a finite number, not ${value}`);
  const { min, max, settings } = entry;
  if (value <= min) return settings.getBool(ids.DESC_MINEX) ? min + margin : min;
  if (value >= max) return settings.getBool(ids.DESC_MAXEX) ? max - margin : max;
  return value;
}

function refusal(entry: DescEntry, reason: string): PlinthError {
  return new PlinthError('invalid-argument', `${entry.label} ${reason}`);
}
