import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { FrameLoop } from './FrameLoop';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A graphics card that takes `fullMs` for a scene of ten million triangles, once it has drawn that. */
async function loopOn(fullMs) {
  const work = 10_000_000;
  const log = [];
  const card = { isDrawing: false, waits: 0 };
  const source = {
    work: () => work,
    draw: async (mostWork) => {
      expect(card.isDrawing).toBe(false);
      card.isDrawing = true;
      log.push(mostWork);
      await new Promise((resolve) => setTimeout(resolve, (fullMs * (mostWork ?? work)) / work));
      card.isDrawing = false;
    },
    present: () => void (card.waits += Number(card.isDrawing)),
  };
  const errors = [];
  const loop = new FrameLoop(
    source,
    new AbortController().signal,
    (isStale) => isStale && loop.show(),
    (error) => errors.push(error),
  );
  const change = async (count) => {
    for (let tick = 0; tick < count; tick++) {
      loop.noteChange();
      loop.show();
      await vi.advanceTimersByTimeAsync(16);
    }
    expect(errors).toEqual([]);
  };
  await change(1);
  await vi.runAllTimersAsync();
  log.length = 0;
  return { loop, log, card, change };
}

it('drafts a slow scene while it moves, and draws it in full once at rest', async () => {
  const { loop, log, card, change } = await loopOn(4000);
  await change(100);
  expect(log.length).toBeGreaterThan(20);
  expect(log.every((work) => work !== null && work <= 150_000)).toBe(true);
  expect(loop.isBusy).toBe(true);
  await vi.runAllTimersAsync();
  expect(log.indexOf(null)).toBe(log.length - 1);
  expect([loop.isBusy, vi.getTimerCount(), card.waits]).toEqual([false, 0, 0]);
});

it('never drafts on a fast card', async () => {
  const { log, change } = await loopOn(5);
  await change(10);
  await vi.runAllTimersAsync();
  expect(log).toEqual(Array(10).fill(null));
});

it('shows a single change of a fairly slow scene in one frame', async () => {
  const { log, change } = await loopOn(200);
  await change(1);
  await vi.runAllTimersAsync();
  expect(log).toEqual([null]);
});
