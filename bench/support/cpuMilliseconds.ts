import { readFileSync } from 'node:fs';
import type { PlinthProcess } from '../../e2e/support/PlinthProcess';

/** The time that main's own thread has run for, as Linux counts it. */
export function cpuMilliseconds({ pid }: PlinthProcess): number {
  return parseInt(readFileSync(`/proc/${pid}/schedstat`, 'utf8')) / 1e6;
}
