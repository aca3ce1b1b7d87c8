import { getClips } from '../../../animation/keys/clips';
import { getInfluences, keyOf, overlaps } from '../../../animation/influences';
import { clipOf, getKeys } from '../../../animation/keys/tracks';
import { plays, tracksInEffect } from '../../../animation/keys/tracksInEffect';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import type { BaseObject } from '../../../scene/nodes/BaseObject';
import { DOCUMENT } from '../../../scene/parameters/documentParameters';
import {
  ANIMATED_PATHS,
  animatedParameters,
  type AnimatedPath,
  componentKeys,
} from '../animatedParameters';
import type { Curve } from './animationSampler';
import { type Baked, bakeDrivers, toKeys } from './bakeDrivers';

interface ChannelSnapshot {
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
  /** The same for those that drivers vary. */
  readonly lostDrivers: readonly string[];
  readonly frameRate: number;
}

/** What moves one node, less what has been written. */
interface Motion {
  readonly tracks: Set<BaseList2D>;
  readonly baked: Set<Baked>;
}

/** Those of the current take, with the document at rest. The scene's own keys and its drivers come first, as one more clip. */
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
  const nodes: BaseList2D[] = [
    doc,
    ...doc.getMaterials(),
    ...objects.flatMap((object) => [object, ...object.getTags()]),
  ].filter((node) => getInfluences(node).length > 0);
  const baked = bakeDrivers(doc, nodes);
  const motions = new Map(nodes.map((node) => [node, motionOf(node, baked.get(node) ?? [])]));
  for (const object of objects)
    for (const path of ANIMATED_PATHS) {
      const driven = animatedParameters(object, path);
      const motion = driven && motions.get(driven.node);
      if (!motion) continue;
      for (const clip of new Set([null, ...[...motion.tracks].map(clipOf)])) {
        const curves = takeCurves(driven, motion, clip);
        if (curves) clips.get(clip)?.channels.push({ object: object.marker, path, ...curves });
      }
    }
  const left = [...motions.values()];
  return {
    clips: [...clips.values()].filter(({ channels }) => channels.length > 0),
    frameRate: doc.get(DOCUMENT.frameRate),
    lost: [...new Set(left.flatMap(({ tracks }) => [...tracks].map(keyOf)))],
    lostDrivers: [
      ...new Set(left.flatMap((each) => [...each.baked].map(({ entry }) => entry.key))),
    ],
  };
}

/** Keys that play under a driver show only through it. */
function motionOf(node: BaseList2D, baked: readonly Baked[]): Motion {
  const isBaked = (track: BaseList2D): boolean =>
    plays(track) && baked.some(({ entry }) => overlaps(entry.key, keyOf(track)));
  return {
    tracks: new Set(tracksInEffect(node).filter((track) => !isBaked(track))),
    baked: new Set(baked.filter(({ samples }) => samples)),
  };
}

function takeCurves(
  driven: { node: BaseList2D; keys: string[] },
  motion: Motion,
  clip: BaseList2D | null,
): Pick<ChannelSnapshot, 'curves' | 'isEuler'> | null {
  const tracks = new Map(
    [...motion.tracks].filter((each) => clipOf(each) === clip).map((each) => [keyOf(each), each]),
  );
  const baked = new Map(clip ? [] : [...motion.baked].map((each) => [each.entry.key, each]));
  const isEuler = driven.keys[0] === 'rotation' && !tracks.has('rotation');
  const keys = isEuler ? componentKeys('rotation') : driven.keys;
  if (!keys.some((key) => tracks.has(key) || baked.has(key))) return null;
  const curves = keys.map((key) => {
    const [track, driver] = [tracks.get(key), baked.get(key)];
    if (driver?.samples) {
      motion.baked.delete(driver);
      return toKeys(driver.samples);
    }
    if (!track) return driven.node.getParameter(key).getFloat();
    motion.tracks.delete(track);
    return getKeys(track);
  });
  return { curves, isEuler };
}
