import path from 'node:path';
import { BaseLink } from '../../../shared/data/BaseLink';
import { Filename } from '../../../shared/data/Filename';
import {
  isPlainArray,
  isPlainRecord,
  mapReferences,
  type Plain,
  plainEquals,
} from '../../../shared/data/Plain';
import { isInfluence } from '../../animation/influences';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { GeListNode } from '../../scene/nodes/GeListNode';
import { stateToRecord } from '../../scene/nodes/nodeRecord';
import { listWithBranches } from '../../scene/nodes/walk';
import type { OpenedScene } from '../loadScene';
import { plinthFormat } from '../plinth/plinthFormat';
import { findReordered } from './findReordered';
import { bytesInWords, listValues } from './listValues';
import { labelOf, type Matches, matchNodes } from './matchNodes';

export interface Difference {
  readonly change: 'added' | 'removed' | 'moved' | 'renamed' | 'changed';
  readonly type: string;
  readonly name: string;
  /** In the second scene, unless it was removed. */
  readonly path: string;
  readonly key?: string;
  /** Left out where there was, or is, no such value. */
  readonly from?: Plain;
  readonly to?: Plain;
}

/** Or a chain of 10,000 objects would print 50 million names. */
const MOST_NAMES_IN_PATH = 32;
/** A model holds a rotation as a quaternion, so its angles come back a few bits off. */
const MODEL_ROUNDING = 1e-12;

/** Removals in the first scene's tree order, then all else in the second's. */
export function diffScenes(a: OpenedScene, b: OpenedScene): Difference[] {
  const hasIds = a.format === plinthFormat && b.format === plinthFormat;
  const matches = matchNodes(a.doc, b.doc, hasIds);
  const moves = findMoves(matches);
  const isSame = comparer(a, b, matches, hasIds ? 0 : MODEL_ROUNDING);
  const kept = new Set(matches.values());
  const removed = listWithBranches(a.doc).filter((node) => !kept.has(node));
  const others = listWithBranches(b.doc).flatMap((node): Difference[] => {
    const old = matches.get(node);
    if (!old) {
      const values = isInfluence(node) ? Object.fromEntries(contentOf(node)) : undefined;
      return [{ ...about(node, 'added'), to: inWords(values, b) }];
    }
    const found: Difference[] = [];
    if (old.getName() !== node.getName())
      found.push({ ...about(node, 'renamed'), from: old.getName(), to: node.getName() });
    const move = moves.get(node);
    if (move) found.push({ ...about(node, 'moved'), ...move });
    if (isSame(recordOf(old), recordOf(node))) return found;
    const [before, after] = [listValues(old), listValues(node)];
    const compare = (key: string, from: Plain | undefined, to: Plain | undefined): void => {
      if (isSame(from, to)) return;
      if (isTable(from) && isTable(to) && from.length === to.length)
        from.forEach((row, index) => compare(`${key}[${index}]`, row, to[index]));
      else
        found.push({ ...about(node, 'changed'), key, from: inWords(from, a), to: inWords(to, b) });
    };
    for (const key of new Set([...before.keys(), ...after.keys()]))
      if (key !== 'name') compare(key, before.get(key), after.get(key));
    return found;
  });
  return [...removed.map((node) => about(node, 'removed')), ...others];
}

/** A list of points, knots or the like. */
function isTable(plain: Plain | undefined): plain is readonly Plain[] {
  return isPlainArray(plain) && plain.every((row) => isPlainArray(row) || isPlainRecord(row));
}

function about(node: BaseList2D, change: Difference['change']): Difference {
  return { change, type: node.nodeType.spec.key, name: labelOf(node), path: pathOf(node) };
}

function pathOf(node: BaseList2D | null): string {
  const names: string[] = [];
  for (let at = node; at && at !== at.document; at = at.getParent()) {
    if (names.length === MOST_NAMES_IN_PATH) return `…/${names.join('/')}`;
    names.unshift(labelOf(at));
  }
  return `/${names.join('/')}`;
}

function recordOf(node: BaseList2D): Plain {
  const record = stateToRecord(node.captureState());
  return Object.values(record).map((field: Plain | undefined) => field ?? null);
}

/** The keys, value or formula of a track, override or driver. Its label says the rest. */
function contentOf(influence: BaseList2D): [string, Plain][] {
  return [...listValues(influence)].filter(
    ([key]) => !['name', 'parameter', 'take', 'clip', 'sources'].includes(key),
  );
}

function findMoves(matches: Matches): Map<BaseList2D, { from: Plain; to: Plain }> {
  const moves = new Map<BaseList2D, { from: Plain; to: Plain }>();
  const lists = new Map<GeListNode | null, [BaseList2D, BaseList2D][]>();
  for (const [node, old] of matches) {
    const parent = node.getParent();
    if (!parent) continue;
    if (matches.get(parent) !== old.getParent() || node.getBranchId() !== old.getBranchId())
      moves.set(node, { from: pathOf(old.getParent()), to: pathOf(parent) });
    else if (!isInfluence(node)) {
      const list = lists.get(node.getHolder()) ?? [];
      list.push([node, old]);
      lists.set(node.getHolder(), list);
    }
  }
  for (const list of lists.values()) {
    const places = new Map(list[0]?.flatMap(placesBeside));
    const placeOf = (node: BaseList2D): number => places.get(node) ?? 0;
    for (const [node, old] of findReordered(list, ([, each]) => placeOf(each)))
      moves.set(node, { from: placeOf(old), to: placeOf(node) });
  }
  return moves;
}

/** The node and its siblings, counted from 1. */
function placesBeside(node: GeListNode): [GeListNode, number][] {
  const places: [GeListNode, number][] = [];
  for (let at = node.getHolder()?.getDown(); at; at = at.getNext())
    places.push([at, places.length + 1]);
  return places;
}

/** Links are the same if their targets match, and files if they are one file or lie alike beside each scene. */
function comparer(
  a: OpenedScene,
  b: OpenedScene,
  matches: Matches,
  tolerance: number,
): (from: Plain | undefined, to: Plain | undefined) => boolean {
  return function isSame(from, to): boolean {
    if (typeof from === 'number' && typeof to === 'number' && Math.abs(from - to) < tolerance)
      return true;
    if (from instanceof BaseLink && to instanceof BaseLink) {
      const target = to.getLink(b.doc);
      return from.getLink(a.doc) === (target && matches.get(target));
    }
    if (from instanceof Filename && to instanceof Filename)
      return from.path === to.path || relativePath(from, a) === relativePath(to, b);
    if (isPlainArray(from) && isPlainArray(to))
      return from.length === to.length && from.every((item, index) => isSame(item, to[index]));
    if (isPlainRecord(from) && isPlainRecord(to))
      return Object.keys({ ...from, ...to }).every((key) => isSame(from[key], to[key]));
    if (from instanceof Uint8Array && to instanceof Uint8Array)
      return Buffer.compare(from, to) === 0;
    return plainEquals(from, to);
  };
}

function relativePath(file: Filename, { source }: OpenedScene): string {
  return file.path && path.relative(path.dirname(source.path ?? ''), file.path);
}

function inWords(plain: Plain | undefined, scene: OpenedScene): Plain | undefined {
  if (plain === undefined) return undefined;
  if (isPlainRecord(plain) && typeof plain.name === 'string' && plain.bytes instanceof Uint8Array)
    return `embedded ${plain.name}, ${bytesInWords(plain.bytes)}`;
  return mapReferences(plain, (reference) => {
    if (reference instanceof Filename) return relativePath(reference, scene);
    if (reference instanceof Uint8Array) return bytesInWords(reference);
    const target = reference.getLink(scene.doc);
    return target && pathOf(target);
  });
}
