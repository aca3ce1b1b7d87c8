import { CLIP } from '../../animation/clips';
import { isInTake } from '../../animation/influences';
import { clipOf, getKeys, getTracks } from '../../animation/tracks';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { BaseObject } from '../../scene/BaseObject';

/** The tracks of the selected nodes and of their tags, in every take and clip. */
export function selectedTracks(doc: BaseDocument): BaseList2D[] {
  const hosts = [...doc.selection.state].flatMap((node) =>
    node instanceof BaseObject ? [node, ...node.getTags()] : node,
  );
  return [...new Set(hosts)].flatMap(getTracks);
}

/** In seconds and in order, without the keys of other takes and of clips that are off. */
export function selectedKeyTimes(doc: BaseDocument): number[] {
  const takes = [null, ...doc.evaluation.chain];
  const times = new Set<number>();
  for (const track of selectedTracks(doc)) {
    if (clipOf(track)?.get(CLIP.plays) === false) continue;
    if (takes.some((take) => isInTake(track, take)))
      for (const { time } of getKeys(track)) times.add(time);
  }
  return [...times].sort((a, b) => a - b);
}
