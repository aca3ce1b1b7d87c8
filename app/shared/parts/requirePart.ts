import { BaseTime } from '../data/BaseTime';
import { timeType } from '../data/basicTypes';
import { PlinthError } from '../PlinthError';
import { COLOR_PARTS } from './colorParts';
import { findKnotPart } from './knotParts';
import type { ValuePart } from './ValuePart';

const FRAMES: ValuePart = {
  label: 'Frames',
  type: 'real',
  step: 1,
  read: (time, { frameRate }) => {
    const { numerator, denominator } = timeType.read(time);
    return frameRate && (numerator * frameRate) / denominator;
  },
  write: (time, frames, { frameRate }) =>
    frameRate ? timeType.write(BaseTime.fromFrame(Number(frames), frameRate)) : time,
};

function findPart(type: string, name: string): ValuePart | undefined {
  if (type === 'color' || type === 'colora') return COLOR_PARTS.get(name);
  if (type === 'gradient' || type === 'spline') return findKnotPart(type, name);
  return type === 'time' && name === 'frames' ? FRAMES : undefined;
}

/** `type` is the name of a parameter type. */
export function requirePart(type: string, name: string): ValuePart {
  const part = findPart(type, name);
  if (part) return part;
  throw new PlinthError('not-found', `A value of type ${type} has no part "${name}"`);
}
