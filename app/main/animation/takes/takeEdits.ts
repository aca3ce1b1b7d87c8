import { BaseLink } from '../../../shared/data/BaseLink';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { ParameterRef } from '../../../shared/description/Description';
import { DTYPE_MATRIX, DTYPE_VECTOR } from '../../../shared/description/descriptionIds';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { checkUnlocked } from '../../scene/layers';
import { CToverride } from '../../scene/types/nodeIds';
import { requireParameter } from '../../scene/parameters/parameterAccess';
import { CLIP } from '../keys/clips';
import { isDriver } from '../drivers/drivers';
import * as influences from '../influences';
import { overrideValue, setOverride } from './overrides';
import { holderOf } from '../Target';
import { clipOf, isTrack } from '../keys/tracks';
import { fitted } from '../evaluation/valueSteps';
import { withTake } from './withTake';

const { covers, keyOf, overlaps } = influences;

/** Removes the current take's overrides, tracks and drivers of a parameter and its parts, so that it inherits again. */
export function revertOverride(node: BaseList2D, key: ParameterRef): void {
  revertInfluences(ownInfluences(node, key));
}

/** Hands them to the take above, or to Main, in place of what that has. The current take shows the same afterwards. */
export function pushToParent(node: BaseList2D, key: ParameterRef): void {
  const take = node.document?.getCurrentTake();
  if (take) pushInfluences(take, ownInfluences(node, key));
}

export function revertInfluences(reverted: readonly BaseList2D[]): void {
  for (const influence of reverted) {
    checkUnlocked(influences.hostOf(influence));
    influence.remove();
  }
}

/** All of `pushed` are in `take`. One whose parameter is gone stays there. */
export function pushInfluences(take: BaseList2D, pushed: readonly BaseList2D[]): void {
  const doc = take.document;
  const parent = take.getUp();
  const items = pushed.flatMap((influence) => {
    const host = influence.getParent();
    const entry = host?.getDescription().find(keyOf(influence));
    return host && entry ? [{ influence, host, entry }] : [];
  });
  if (!doc || items.length === 0) return;
  for (const { influence, host, entry } of items) {
    checkUnlocked(host);
    clearWay(influence, host, entry, parent);
  }
  // Wholes first, since their parts lie over them.
  const overrides = items
    .filter(({ influence }) => influence.getType() === CToverride)
    .sort((a, b) => a.entry.key.length - b.entry.key.length);
  withTake(doc, parent, () => {
    for (const { influence, host, entry } of overrides) {
      const value = fitted(entry, overrideValue(influence));
      if (!value) continue;
      influence.remove();
      if (parent) setOverride(host, entry, parent, value);
      else host.setParameter(entry, value);
    }
  });
  for (const { influence } of items)
    if (influence.getType() !== CToverride)
      influence.set(influences.INFLUENCE.take, BaseLink.to(parent));
}

/** Removes the parent's tracks and drivers that would lie over what it is given. */
function clearWay(
  pushed: BaseList2D,
  host: BaseList2D,
  entry: DescEntry,
  parent: BaseList2D | null,
): void {
  const plays = (track: BaseList2D): boolean => clipOf(track)?.get(CLIP.plays) ?? true;
  const isInWay = (other: BaseList2D): boolean => {
    if (isDriver(pushed)) return isDriver(other);
    if (isTrack(pushed) && !plays(pushed))
      return isTrack(other) && clipOf(other) === clipOf(pushed);
    return isDriver(other) || (isTrack(other) && plays(other));
  };
  for (const other of influencesOn(host, entry.key, parent).filter(isInWay)) {
    if (!covers(entry.key, keyOf(other)))
      throw new PlinthError(
        'illegal-state',
        `${entry.label} of ${host.describe()} cannot be pushed alone, since the take above animates ${entry.root.label} as a whole`,
      );
    other.remove();
  }
}

function influencesOn(host: BaseList2D, key: string, take: BaseList2D | null): BaseList2D[] {
  return influences
    .getInfluences(host)
    .filter((each) => influences.isInTake(each, take) && overlaps(keyOf(each), key));
}

/** An override of a whole vector is split for one of its numbers. A colour, or a track of rotations, goes whole. */
function ownInfluences(node: BaseList2D, ref: ParameterRef): BaseList2D[] {
  const { host, entry } = holderOf(node, requireParameter(node, ref));
  const take = host.document?.getCurrentTake();
  if (!take) return [];
  let { key } = entry;
  for (const wider of influencesOn(host, key, take)) {
    if (covers(key, keyOf(wider))) continue;
    const whole = requireParameter(host, keyOf(wider));
    if (wider.getType() === CToverride && [DTYPE_VECTOR, DTYPE_MATRIX].includes(whole.dtype))
      split(wider, host, whole, take);
    else key = whole.key;
  }
  return influencesOn(host, key, take);
}

function split(override: BaseList2D, host: BaseList2D, whole: DescEntry, take: BaseList2D): void {
  const value = fitted(whole, overrideValue(override));
  override.remove();
  if (!value) return;
  const root = whole.writeInto(host.getParameter(whole.root), value);
  for (const part of influences.partsOf(whole)) {
    const own = influencesOn(host, part.key, take);
    if (!own.some((each) => each.getType() === CToverride && keyOf(each) === part.key))
      setOverride(host, part, take, part.readFrom(root));
  }
}
