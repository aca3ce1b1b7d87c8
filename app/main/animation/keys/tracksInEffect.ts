import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { CLIP } from './clips';
import { isDriver } from '../drivers/drivers';
import { covers, getInfluences, isInTake, keyOf } from '../influences';
import { clipOf, getKeys, isTrack } from './tracks';

/** The tracks that the current take has or inherits and no deeper take hides, whether or not their clips play. */
export function tracksInEffect(node: BaseList2D): BaseList2D[] {
  const takes = [null, ...(node.document?.evaluation.chain ?? [])];
  const present = getInfluences(node)
    .filter((each) => !isDriver(each) && (!isTrack(each) || getKeys(each).length > 0))
    .map((influence) => ({ influence, depth: takes.findIndex((at) => isInTake(influence, at)) }))
    .filter(({ depth }) => depth >= 0);
  return present
    .filter(
      ({ influence, depth }) =>
        isTrack(influence) &&
        !present.some((other) => other.depth > depth && hides(other.influence, influence)),
    )
    .map(({ influence }) => influence);
}

export function plays(track: BaseList2D): boolean {
  return clipOf(track)?.get(CLIP.plays) ?? true;
}

function hides(over: BaseList2D, track: BaseList2D): boolean {
  const counts = !isTrack(over) || plays(over) || clipOf(over) === clipOf(track);
  return counts && covers(keyOf(over), keyOf(track));
}
