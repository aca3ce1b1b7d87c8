import {
  componentsOf,
  fromComponents,
  indexAt,
  indexAtOrBefore,
  type Key,
  withKeys,
} from '../../../shared/animation/Key';
import { BaseLink } from '../../../shared/data/BaseLink';
import type { GeData } from '../../../shared/data/GeData';
import { rotationToQuaternion } from '../../../shared/data/transform';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { INFLUENCE, isInTake, keyOf } from '../influences';
import { isBlendable, toNumber } from '../drivers/numbers';
import type { Step } from '../evaluation/Step';
import { addTrack, clipOf, getKeys, getTracks, setKeys } from './tracks';

/** Keys one part of `whole`: in the track that decides it now, if `deciding` is one, and otherwise in the take's own. */
export function putKey(
  node: BaseList2D,
  part: DescEntry,
  whole: GeData,
  time: number,
  take: BaseList2D | null,
  deciding: Step | undefined,
): void {
  const step = deciding?.kind === 'track' ? deciding : undefined;
  const entry = step?.entry ?? part;
  const track =
    step?.influence ??
    getTracks(node).find(
      (each) => keyOf(each) === part.key && isInTake(each, take) && !clipOf(each),
    ) ??
    addTrack(node, part.key, []);
  track.set(INFLUENCE.take, BaseLink.to(take));
  const keys = getKeys(track);
  const near = keys[Math.max(indexAtOrBefore(keys, time), 0)];
  const value = keyValueOf(entry, entry.readFrom(whole), near);
  const usual = typeof value === 'number' ? 'bezier' : 'step';
  const key = keys[indexAt(keys, time)] ?? { time, interpolation: near?.interpolation ?? usual };
  // A parameter that has changed its type has no use for its old keys.
  const fitting = keys.filter(
    (each) => componentsOf(each.value).length === componentsOf(value).length,
  );
  setKeys(track, withKeys(fitting, [{ ...key, value }]));
}

function keyValueOf(entry: DescEntry, data: GeData, near: Key | undefined): Key['value'] {
  const neighbour = near ? componentsOf(near.value) : [];
  if (neighbour.length < 2) return isBlendable(entry) ? toNumber(entry, data) : data;
  // Of the two quaternions of a rotation, the one that a curve reaches the short way.
  const turn = rotationToQuaternion(data.getVector());
  const cosine = turn.reduce((sum, each, at) => sum + each * (neighbour[at] ?? 0), 0);
  return fromComponents(turn.map((each) => (cosine < 0 ? -each : each)));
}
