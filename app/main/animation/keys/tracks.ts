import type { Key } from '../../../shared/animation/Key';
import { curveKeysType, stepKeysType } from '../../../shared/animation/keyTypes';
import { BaseLink } from '../../../shared/data/BaseLink';
import { GeData } from '../../../shared/data/GeData';
import { param } from '../../../shared/description/param';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { TRACKS } from '../../scene/nodes/branchKinds';
import { createNode } from '../../scene/nodes/createNode';
import { CTclip, CTtrack } from '../../scene/types/nodeIds';
import { registerPlainType } from '../../scene/types/registerPlainType';
import { INFLUENCE } from '../influences';
import type { Moment } from '../evaluation/Step';

export const TRACK = {
  ...INFLUENCE,
  /** None for the scene's own animation. */
  clip: param.link(1001, 'clip', 'Clip', { accept: [CTclip] }),
  keys: param.custom(curveKeysType, 1002, 'keys', 'Keys'),
  steps: param.custom(stepKeysType, 1003, 'steps', 'Steps'),
};

/** Holds a reference, so undo sees it and files do not. */
const HELD_ID = 1900;

interface Held {
  readonly moment: Moment;
  readonly value: GeData;
}

const TRACK_TYPE = registerPlainType(CTtrack, 'track', 'Track', Object.values(TRACK));

export function isTrack(node: BaseList2D): boolean {
  return node.getType() === CTtrack;
}

export function getTracks(node: BaseList2D): BaseList2D[] {
  return node.findBranch(TRACKS)?.getItems().filter(isTrack) ?? [];
}

export function addTrack(
  node: BaseList2D,
  parameter: string,
  keys: readonly Key[],
  clip: BaseList2D | null = null,
): BaseList2D {
  const track = createNode(TRACK_TYPE);
  track.setAll(TRACK, { parameter, clip: BaseLink.to(clip) });
  setKeys(track, keys);
  node.getBranch(TRACKS).insertLast(track);
  return track;
}

export function getKeys(track: BaseList2D): readonly Key[] {
  const keys = track.get(TRACK.keys);
  return keys.length > 0 ? keys : track.get(TRACK.steps);
}

/** The keys are in order of time, and all of one kind. */
export function setKeys(track: BaseList2D, keys: readonly Key[]): void {
  const areSteps = keys[0]?.value instanceof GeData;
  track.setAll(TRACK, { keys: areSteps ? [] : keys, steps: areSteps ? keys : [] });
  track.getDataInstance().removeData(HELD_ID);
}

/** An edit that is not keyed shows instead of the track until the time changes. */
export function holdValue(track: BaseList2D, moment: Moment, value: GeData): void {
  track.getDataInstance().setData(HELD_ID, GeData.void({ moment, value } satisfies Held));
}

export function heldOn(track: BaseList2D): Held | null {
  return track.getDataInstance().getData(HELD_ID).getVoid() as Held | null;
}

export function clipOf(track: BaseList2D): BaseList2D | null {
  return track.get(TRACK.clip).getLink(track.document, CTclip);
}
