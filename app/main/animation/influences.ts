import { nilType } from '../../shared/data/basicTypes';
import type { DescEntry } from '../../shared/description/DescEntry';
import * as ids from '../../shared/description/descriptionIds';
import { param } from '../../shared/description/param';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { INFLUENCE_BRANCHES } from '../scene/nodes/branchKinds';
import { CTclip, CTdriver, CToverride, CTtake, CTtrack, Olayer } from '../scene/types/nodeIds';

/** An influence is an override, a track or a driver: a node, in a branch of its host, that decides one of the host's values. */
export const INFLUENCE = {
  /** A key of the host, such as `position.x`. */
  parameter: param.string(1000, 'parameter', 'Parameter'),
  /** None for Main. */
  take: param.link(1004, 'take', 'Take', { accept: [CTtake] }),
};

const INFLUENCE_TYPES = [CToverride, CTtrack, CTdriver];
const FIXED_TYPES = [...INFLUENCE_TYPES, CTtake, Olayer];
const MADE_OF_NUMBERS = [ids.DTYPE_VECTOR, ids.DTYPE_COLOR, ids.DTYPE_COLORA, ids.DTYPE_MATRIX];

export function isInfluence(node: BaseList2D): boolean {
  return INFLUENCE_TYPES.includes(node.getType());
}

/** The node that the user sees in place of an influence. Any other node is its own. */
export function hostOf(node: BaseList2D): BaseList2D {
  return (isInfluence(node) ? node.getParent() : null) ?? node;
}

/** Of every take: overrides, then tracks, then drivers. */
export function getInfluences(node: BaseList2D): BaseList2D[] {
  if (node.branches.length === 0) return [];
  return INFLUENCE_BRANCHES.flatMap((key) => node.findBranch(key)?.getItems() ?? []).filter(
    isInfluence,
  );
}

export function keyOf(influence: BaseList2D): string {
  return influence.get(INFLUENCE.parameter);
}

/** The key stands in for a parameter that is gone. */
export function parameterLabelOf(influence: BaseList2D): string {
  const key = keyOf(influence);
  return hostOf(influence).getDescription().find(key)?.label ?? key;
}

/** `take` is null for Main. */
export function isInTake(influence: BaseList2D, take: BaseList2D | null): boolean {
  return influence.get(INFLUENCE.take).marker === (take?.marker ?? 0);
}

/** Whether `inner` is the same parameter or a part of it. */
export function covers(outer: string, inner: string): boolean {
  return inner === outer || inner.startsWith(`${outer}.`);
}

export function overlaps(a: string, b: string): boolean {
  return covers(a, b) || covers(b, a);
}

/** Each number of a vector, colour or matrix is keyed and driven by itself. Anything else is one part. */
export function partsOf(entry: DescEntry): DescEntry[] {
  return MADE_OF_NUMBERS.includes(entry.dtype) ? entry.channels.flatMap(partsOf) : [entry];
}

export function mayOverride(node: BaseList2D, { root }: DescEntry): boolean {
  return (
    root.type.dataType !== nilType &&
    root.dtype !== ids.DTYPE_STATICTEXT &&
    !root.isHidden &&
    !root.settings.getBool(ids.DESC_SAME_IN_ALL_TAKES) &&
    !FIXED_TYPES.includes(node.getType())
  );
}

/** Keys and drivers alike. */
export function mayAnimate(node: BaseList2D, entry: DescEntry): boolean {
  return (
    mayOverride(node, entry) &&
    node.getType() !== CTclip &&
    entry.root.settings.getInt32(ids.DESC_ANIMATE, ids.DESC_ANIMATE_ON) !== ids.DESC_ANIMATE_OFF
  );
}
