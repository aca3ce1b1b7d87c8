import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { CLIP, getClips } from './clips';
import { type FrameRange, rangeOf, setRange, toFrame } from '../frameRange';
import { getKeys, isTrack } from './tracks';

/** In order of preference, since keys on whole seconds fit them all. */
const USUAL_RATES = [30, 24, 25, 60, 50, 48, 30_000 / 1001, 24_000 / 1001];

/** For a model that has just been read: the range of the clips that play, and a rate that puts their keys on frames. */
export function fitToClips(doc: BaseDocument): void {
  const clips = playingClips(doc);
  const times = keyTimes(clips);
  if (times.length === 0) return;
  const rate = [doc.get(DOCUMENT.frameRate), ...USUAL_RATES].find((each) =>
    times.every((time) => Number.isInteger(toFrame(time, each))),
  );
  if (rate !== undefined) doc.set(DOCUMENT.frameRate, rate);
  fitRange(doc, clips);
}

/** A clip that is only a pose leaves the range as it is. */
export function fitRange(doc: BaseDocument, clips: readonly BaseList2D[]): void {
  const range = rangeAround(clips, doc.get(DOCUMENT.frameRate));
  if (range) setRange(doc, range);
}

/** Makes room in `target` for the clips that play in `source`. */
export function growRange(target: BaseDocument, source: BaseDocument): void {
  const needed = rangeAround(playingClips(source), target.get(DOCUMENT.frameRate));
  if (!needed) return;
  const { firstFrame, lastFrame } = rangeOf(target);
  setRange(target, {
    firstFrame: needed.firstFrame < 0 ? Math.min(firstFrame, needed.firstFrame) : firstFrame,
    lastFrame: Math.max(lastFrame, needed.lastFrame),
  });
}

function playingClips(doc: BaseDocument): BaseList2D[] {
  return getClips(doc).filter((clip) => clip.get(CLIP.plays));
}

/** The wait before a clip's first key is a part of it. */
function rangeAround(clips: readonly BaseList2D[], frameRate: number): FrameRange | null {
  const times = keyTimes(clips);
  const firstFrame = Math.floor(toFrame(Math.min(times[0] ?? 0, 0), frameRate));
  const lastFrame = Math.ceil(toFrame(times.at(-1) ?? 0, frameRate));
  return times.length > 1 ? { firstFrame, lastFrame } : null;
}

/** In order, each once. */
function keyTimes(clips: readonly BaseList2D[]): number[] {
  const times = new Set<number>();
  for (const clip of clips)
    for (const track of clip.document?.getLinkUsers(clip).filter(isTrack) ?? [])
      for (const { time } of getKeys(track)) times.add(time);
  return [...times].sort((a, b) => a - b);
}
