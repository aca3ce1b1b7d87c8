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

export const LENGTH_UNIT_NAMES = ['m', 'cm', 'mm', 'in', 'ft'] as const;
export type LengthUnit = (typeof LENGTH_UNIT_NAMES)[number];

const lengthIn = (symbol: LengthUnit, displayFactor: number, step: number): UnitInfo => ({
  id: ids.DESC_UNIT_METER,
  symbol,
  displayFactor,
  step,
});

const LENGTH_UNITS: Readonly<Record<LengthUnit, UnitInfo>> = {
  m: lengthIn('m', 1, 0.01),
  cm: lengthIn('cm', 100, 0.01),
  mm: lengthIn('mm', 1000, 0.001),
  in: lengthIn('in', 1 / 0.0254, 0.0254 / 4),
  ft: lengthIn('ft', 1 / 0.3048, 0.3048 / 20),
};

let lengthUnit = LENGTH_UNITS.m;

/** How lengths are shown and typed in this process. Only the editor changes it; the command line is always in metres. */
export function setLengthUnit(name: LengthUnit): void {
  lengthUnit = LENGTH_UNITS[name];
}

/** For what is stored, and so must not depend on how lengths are shown. */
export function inMetres<Result>(work: () => Result): Result {
  const shown = lengthUnit;
  lengthUnit = LENGTH_UNITS.m;
  try {
    return work();
  } finally {
    lengthUnit = shown;
  }
}

export const UNITS: Readonly<Record<Unit, UnitInfo>> = {
  none: { id: ids.DESC_UNIT_FLOAT, symbol: '', displayFactor: 1, step: 0.1 },
  get meter() {
    return lengthUnit;
  },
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

/** For limits that code or a resource gives: degrees and percent, but always metres. */
export function declaredFactor(unit: Unit): number {
  return unit === 'meter' ? 1 : UNITS[unit].displayFactor;
}

export function unitFromId(id: number): Unit {
  return unitsById.get(id) ?? 'none';
}

/** Adds in stored terms. Without the rounding, three steps of 0.1 would be saved as 0.30000000000000004. */
export function addTidily(unit: Unit, value: number, offset: number): number {
  const { displayFactor } = UNITS[unit];
  return Number(((value + offset) * displayFactor).toFixed(10)) / displayFactor;
}
