import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { receiveProgress, useProgress } from './progress';

const IDLE = { task: null, cancelId: null };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  receiveProgress(IDLE);
  vi.runAllTimers();
  vi.useRealTimers();
});

it('never shows a run of quick tasks', () => {
  for (let count = 0; count < 20; count++) {
    receiveProgress({ task: 'Undo', cancelId: null });
    vi.advanceTimersByTime(20);
    expect(useProgress.getState()).toEqual(IDLE);
    receiveProgress(IDLE);
  }
  vi.runAllTimers();
  expect(useProgress.getState()).toEqual(IDLE);
});

it('shows the latest label within 50 ms of the first, with no word from main', () => {
  receiveProgress({ task: 'Save', cancelId: null });
  vi.advanceTimersByTime(20);
  receiveProgress({ task: 'Saving', cancelId: 1 });
  vi.advanceTimersByTime(13);
  expect(useProgress.getState()).toEqual({ task: 'Saving', cancelId: 1 });
});

it('bridges a short gap, and offers no Cancel in it', () => {
  receiveProgress({ task: 'Opening', cancelId: 1 });
  vi.advanceTimersByTime(50);
  receiveProgress(IDLE);
  vi.advanceTimersByTime(50);
  expect(useProgress.getState()).toEqual({ task: 'Opening', cancelId: null });
  receiveProgress({ task: 'Reading', cancelId: 2 });
  expect(useProgress.getState()).toEqual({ task: 'Reading', cancelId: 2 });
  receiveProgress(IDLE);
  vi.runAllTimers();
  expect(useProgress.getState()).toEqual(IDLE);
});
