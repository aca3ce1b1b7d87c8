import { setTimeout } from 'node:timers/promises';
import { BFM_PING, BFM_SETSTATUSBAR } from '../../app/shared/protocol/appMessages';
import type { SocketWindow } from '../../e2e/support/SocketWindow';

const PING_GAP_MS = 2;

/** In milliseconds. */
export interface Pauses {
  /** The longest wait for an answer from main. */
  readonly longest: number;
  /** The longest stretch of such a wait during which the window knew of no task. */
  readonly unannounced: number;
}

/** Pings main while the work runs. Main must be idle at the start. */
export async function longestPause(
  window: SocketWindow,
  work: () => Promise<unknown>,
): Promise<Pauses> {
  const channel = window.channel('app');
  const pauses = { longest: 0, unannounced: 0 };
  const state = { isWorking: true, isTaskShown: false, stretchStart: performance.now() };
  const endStretch = (): void => {
    const now = performance.now();
    if (!state.isTaskShown)
      pauses.unannounced = Math.max(pauses.unannounced, now - state.stretchStart);
    state.stretchStart = now;
  };
  const stopListening = channel.handle(BFM_SETSTATUSBAR, ({ task }) => {
    endStretch();
    state.isTaskShown = task !== null;
  });
  const ping = async (): Promise<void> => {
    const start = (state.stretchStart = performance.now());
    await channel.call(BFM_PING, {});
    endStretch();
    pauses.longest = Math.max(pauses.longest, performance.now() - start);
  };
  const keepPinging = async (): Promise<void> => {
    while (state.isWorking) {
      await ping();
      await setTimeout(PING_GAP_MS);
    }
    // For what main does right after it has answered.
    await ping();
  };
  try {
    await Promise.all([work().finally(() => (state.isWorking = false)), keepPinging()]);
  } finally {
    stopListening();
  }
  return pauses;
}
