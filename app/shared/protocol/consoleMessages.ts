import { z } from 'zod';
import { fromMain, message } from './messageSpec';

export const BFM_CONSOLE_SUBSCRIBE = 700;
export const BFM_CONSOLE_ENTRIES = 701;
export const BFM_CONSOLE_CLEAR = 702;

export const MOST_CONSOLE_ENTRIES = 500;

export interface ConsoleEntry {
  readonly id: number;
  readonly severity: 'info' | 'warning' | 'error';
  readonly source: string;
  readonly text: string;
  /** Places in the plugin's source, innermost first. */
  readonly frames: readonly string[];
  /** How many times in a row it was logged. */
  readonly count: number;
}

export const CONSOLE_MESSAGES = {
  [BFM_CONSOLE_SUBSCRIBE]: message({ isShown: z.boolean() }),
  /** New entries, and those whose count rose. The log is the last `total` of all that were sent. */
  [BFM_CONSOLE_ENTRIES]: message({
    entries: fromMain<readonly ConsoleEntry[]>(),
    total: fromMain<number>(),
  }),
  [BFM_CONSOLE_CLEAR]: message({}),
};
