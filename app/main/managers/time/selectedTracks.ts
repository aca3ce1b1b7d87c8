import { getKeys, getTracks } from '../../animation/keys/tracks';
import { plays, tracksInEffect } from '../../animation/keys/tracksInEffect';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';

/** The tracks of the selected nodes and of their tags, in every take and clip. */
export function selectedTracks(doc: BaseDocument): BaseList2D[] {
  return selectedHosts(doc).flatMap(getTracks);
}

/** In seconds and in order, without the keys of other takes and of clips that are off. */
export function selectedKeyTimes(doc: BaseDocument): number[] {
  const times = new Set<number>();
  for (const track of selectedHosts(doc).flatMap(tracksInEffect).filter(plays))
    for (const { time } of getKeys(track)) times.add(time);
  return [...times].sort((a, b) => a - b);
}

function selectedHosts(doc: BaseDocument): BaseList2D[] {
  // Tracks and tags are both in branches, and most nodes have none.
  const hosts = [...doc.selection.state]
    .filter((node) => node.branches.length > 0)
    .flatMap((node) => (node instanceof BaseObject ? [node, ...node.getTags()] : node));
  return [...new Set(hosts)];
}
