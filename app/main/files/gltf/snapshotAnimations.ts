import { getClips } from '../../animation/clips';
import { clipOf, getKeys, getTracks, TRACK } from '../../animation/tracks';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import type { BaseObject } from '../../scene/BaseObject';
import { DOCUMENT } from '../../scene/documentParameters';
import {
  ANIMATED_PATHS,
  animatedParameters,
  type AnimatedPath,
  componentKeys,
} from './animatedParameters';
import type { Curve } from './animationSampler';

export interface ChannelSnapshot {
  /** The object's marker. */
  readonly object: number;
  readonly path: AnimatedPath;
  readonly curves: readonly Curve[];
  /** The curves are three angles, not one quaternion. */
  readonly isEuler: boolean;
}

export interface AnimationsSnapshot {
  readonly clips: readonly { readonly name: string; readonly channels: ChannelSnapshot[] }[];
  /** The keys of the animated parameters that glTF cannot animate. */
  readonly lost: readonly string[];
  readonly frameRate: number;
}

/** The scene's own keys come first, as one more clip. */
export function snapshotAnimations(
  doc: BaseDocument,
  objects: readonly BaseObject[],
): AnimationsSnapshot {
  const clips = new Map(
    [null, ...getClips(doc)].map((clip) => [
      clip,
      { name: clip?.getName() ?? 'Scene', channels: [] as ChannelSnapshot[] },
    ]),
  );
  const unwritten = new Set([doc, ...doc.getMaterials()].flatMap(getTracks));
  for (const object of objects) {
    const tracks = [object, ...object.getTags()].flatMap(getTracks);
    for (const track of tracks) unwritten.add(track);
    for (const clip of new Set(tracks.map(clipOf)))
      for (const path of ANIMATED_PATHS) {
        const channel = takeChannel(object, path, clip, unwritten);
        if (channel) clips.get(clip)?.channels.push(channel);
      }
  }
  return {
    clips: [...clips.values()].filter(({ channels }) => channels.length > 0),
    frameRate: doc.get(DOCUMENT.frameRate),
    lost: [...new Set([...unwritten].map((track) => track.get(TRACK.parameter)))],
  };
}

function takeChannel(
  object: BaseObject,
  path: AnimatedPath,
  clip: BaseList2D | null,
  unwritten: Set<BaseList2D>,
): ChannelSnapshot | null {
  const driven = animatedParameters(object, path);
  if (!driven) return null;
  const tracks = new Map(
    getTracks(driven.node)
      .filter((track) => clipOf(track) === clip && getKeys(track).length > 0)
      .map((track) => [track.get(TRACK.parameter), track]),
  );
  const isEuler = path === 'rotation' && !tracks.has('rotation');
  const keys = isEuler ? componentKeys('rotation') : driven.keys;
  if (!keys.some((key) => tracks.has(key))) return null;
  const curves = keys.map((key) => {
    const track = tracks.get(key);
    if (!track) return driven.node.getParameter(key).getFloat();
    unwritten.delete(track);
    return getKeys(track);
  });
  return { object: object.marker, path, curves, isEuler };
}
