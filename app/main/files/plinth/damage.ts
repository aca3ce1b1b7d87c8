import { PlinthError } from '../../../shared/PlinthError';

/** Hears of a fault, and of what the reader will do about it if this returns. */
export type DamageHandler = (fault: string, outcome: string) => void;

export const refuse: DamageHandler = (fault) => {
  throw new PlinthError('damaged', fault);
};

export const LEFT_OUT = 'It is left out';
