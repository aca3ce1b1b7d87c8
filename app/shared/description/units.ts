import * as ids from './descriptionIds';

export type Unit = 'none' | 'meter' | 'degree' | 'percent' | 'time';

export interface UnitInfo {
  readonly id: number;
  readonly symbol: string;
  /** Shown value = stored value times this. Stored values are metres, radians, fractions and seconds. */
  readonly displayFactor: number;
  /** One arrow step in stored terms, where a parameter names none. */
  readonly step: number;
}

export const UNITS: Readonly<Record<Unit, UnitInfo>> = {
  none: { id: ids.DESC_UNIT_FLOAT, symbol: '', displayFactor: 1, step: 0.1 },
  meter: { id: ids.DESC_UNIT_METER, symbol: 'm', displayFactor: 1, step: 0.01 },
  degree: {
    id: ids.DESC_UNIT_DEGREE,
    symbol: '°',
    displayFactor: 180 / Math.PI,
    step: Math.PI / 180,
  },
  percent: { id: ids.DESC_UNIT_PERCENT, symbol: '%', displayFactor: 100, step: 0.01 },
  time: { id: ids.DESC_UNIT_TIME, symbol: 's', displayFactor: 1, step: 0.1 },
};

const unitsById = new Map(Object.entries(UNITS).map(([unit, { id }]) => [id, unit as Unit]));

export function unitFromId(id: number): Unit {
  return unitsById.get(id) ?? 'none';
}

/** Adds in stored terms. Without the rounding, three steps of 0.1 would be saved as 0.30000000000000004. */
export function addTidily(unit: Unit, value: number, offset: number): number {
  const { displayFactor } = UNITS[unit];
  return Number(((value + offset) * displayFactor).toFixed(10)) / displayFactor;
}
