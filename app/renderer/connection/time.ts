import { create } from 'zustand';
import * as bfm from '../../shared/protocol/timeMessages';
import { commitDrafts } from './drafts';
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

let isSetting = false;
let wanted: number | null = null;

/** Goes to the nearest frame. Call it for every move of a drag: times that main cannot keep up with are skipped. */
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
  }
  isSetting = false;
}
