import { create } from 'zustand';
import * as bfm from '../../shared/protocol/timeMessages';
import { commitDrafts, hasDrafts } from './drafts';
import { endpoint } from './endpoint';
import { reportError } from './notices';

export const timeChannel = endpoint.channel('time');

interface TimeStore extends bfm.TimeState {
  /** Where the selection has keys. */
  readonly keyFrames: readonly number[];
  readonly clips: readonly bfm.ClipView[];
}

/** It changes with every frame that is played, so select from it. */
export const useTime = create<TimeStore>(() => ({
  time: 0,
  frameRate: 30,
  firstFrame: 0,
  lastFrame: 90,
  isPlaying: false,
  isLooping: true,
  isAutoKeying: false,
  keyFrames: [],
  clips: [],
}));

timeChannel.handle(bfm.BFM_TIME_STATE, ({ state }) => useTime.setState(state));
timeChannel.handle(bfm.BFM_TIME_KEYS, ({ keyFrames }) => useTime.setState({ keyFrames }));
timeChannel.handle(bfm.BFM_TIME_CLIPS, ({ clips }) => useTime.setState({ clips }));

/** To two places, since an imported key may lie between frames. */
export function frameOf({ time, frameRate }: bfm.TimeState): number {
  return Math.round(time * frameRate * 100) / 100;
}

let isSetting = false;
let wanted: number | null = null;
const displays = new Set<() => Promise<void>>();

/** The time moves on only once `whenShown` has resolved. Returns what withdraws it. */
export function paceTime(whenShown: () => Promise<void>): () => void {
  displays.add(whenShown);
  return () => displays.delete(whenShown);
}

/** Goes to the nearest frame. Call it for every move of a drag: times that cannot be shown soon enough are skipped. */
export function setTime(seconds: number): void {
  commitDrafts();
  wanted = seconds;
  if (!isSetting) void sendWanted();
}

async function sendWanted(): Promise<void> {
  isSetting = true;
  while (wanted !== null) {
    const seconds = wanted;
    wanted = null;
    await timeChannel.call(bfm.BFM_TIME_SET, { seconds }).catch(reportError);
    await whenAllShown();
  }
  isSetting = false;
}

function whenAllShown(): Promise<unknown> {
  return Promise.all([...displays].map((whenShown) => whenShown()));
}

let isAsking = false;
let isScrubbing = false;

/** Playback waits while the playhead is held. */
export function setScrubbing(isOn: boolean): void {
  isScrubbing = isOn;
}

useTime.subscribe(({ isPlaying }) => {
  if (isPlaying && !isAsking) askForFrames().catch(reportError);
});

/** One request at a time, so a slow scene skips frames and nothing piles up. */
async function askForFrames(): Promise<void> {
  isAsking = true;
  try {
    while (useTime.getState().isPlaying) {
      await timeChannel.call(bfm.BFM_TIME_ADVANCE, { isHeld: isScrubbing || hasDrafts() });
      await whenAllShown();
      await new Promise(requestAnimationFrame);
    }
  } finally {
    isAsking = false;
  }
}
