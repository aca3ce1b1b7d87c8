import { countOf } from './countOf';
import { PlinthError } from './PlinthError';

// docs/formats/README.md states these, and those that concern one module only.

export const MOST_OBJECTS = 1_500_000;
/** Objects, tags, materials, tracks and all else that is a line in a scene file. */
const MOST_NODES = 3_000_000;
const MOST_TREE_LEVELS = 100_000;
export const MOST_CONTAINER_LEVELS = 64;
/** Of lists and records. There is room for the deepest containers, at two levels each, round the deepest custom value. */
export const MOST_VALUE_LEVELS = 256;

/** Node reads no larger file in one piece. */
export const LARGEST_FILE_BYTES = 2 ** 31 - 1;
/** Just under the longest string that the engine can hold. */
export const LARGEST_JSON_BYTES = 500 * 2 ** 20;
/** A line of a scene, or a CSV file. */
export const LARGEST_TEXT_BYTES = 2 ** 28;
export const LARGEST_RESOURCE_BYTES = 2 ** 24;
export const LARGEST_MESSAGE_BYTES = 2 ** 30;

export function checkObjectCount(count: number): void {
  if (count > MOST_OBJECTS) throw overLimit('a scene may hold', MOST_OBJECTS, 'object');
}

export function checkNodeCount(count: number): void {
  if (count > MOST_NODES) throw overLimit('a scene may hold', MOST_NODES, 'node');
}

export function checkTreeLevel(level: number): void {
  if (level > MOST_TREE_LEVELS) throw overLimit('a hierarchy may have', MOST_TREE_LEVELS, 'level');
}

export function checkContainerLevel(level: number): void {
  if (level > MOST_CONTAINER_LEVELS)
    throw overLimit('containers may nest', MOST_CONTAINER_LEVELS, 'level');
}

export function checkValueLevel(level: number): void {
  if (level > MOST_VALUE_LEVELS) throw overLimit('a value may nest', MOST_VALUE_LEVELS, 'level');
}

export function checkSize(subject: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  const megabytes = Math.round(limit / 2 ** 20);
  const shown = megabytes < 1024 ? `${megabytes} MB` : `${megabytes / 1024} GB`;
  throw new PlinthError('limit', `${subject} is larger than ${shown}`);
}

function overLimit(rule: string, limit: number, noun: string): PlinthError {
  return new PlinthError('limit', `${rule} at most ${countOf(limit, noun)}`);
}
