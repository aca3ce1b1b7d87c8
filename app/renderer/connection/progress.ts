import { create } from 'zustand';
import type { Progress } from '../../shared/protocol/appMessages';

/** Quicker work is not shown. With the frame that paints it, the wait stays under 50 ms. */
const DELAY_MS = 30;
/** Bridges the gap between two stages of one job, and leaves time to read the label. */
const LINGER_MS = 200;

const IDLE: Progress = { task: null, cancelId: null };

/** What the status bar shows. */
export const useProgress = create<Progress>(() => IDLE);

let latest = IDLE;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Main tells of all work as it starts, since it cannot once it is busy. */
export function receiveProgress(progress: Progress): void {
  const isBusy = progress.task !== null;
  const wasBusy = latest.task !== null;
  latest = progress;
  if (isBusy !== wasBusy) {
    clearTimeout(timer);
    timer = setTimeout(() => useProgress.setState(latest), isBusy ? DELAY_MS : LINGER_MS);
  }
  if (useProgress.getState().task !== null)
    useProgress.setState(isBusy ? progress : { cancelId: null });
}
