import type { Plain } from '../data/Plain';
import type { Unit } from '../description/units';
import type { Hsv } from './hsv';

interface PartContext {
  readonly shownHsv?: Hsv;
  readonly frameRate?: number;
}

/** A side of a value that has a field of its own but is no sub-channel: a colour's hue, a knot's position. */
export interface ValuePart {
  readonly label: string;
  readonly type: 'real' | 'integer' | 'color' | 'colora';
  readonly unit?: Unit;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  /** The labels of the values from 0. */
  readonly choices?: readonly string[];
  /** Undefined where this value lacks the part, as a gradient may a knot. */
  read(whole: Plain, context: PartContext): Plain | undefined;
  write(whole: Plain, part: Plain, context: PartContext): Plain;
}

export const FRACTION = { type: 'real', unit: 'percent', min: 0, max: 1 } as const;
