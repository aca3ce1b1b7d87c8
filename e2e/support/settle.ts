import type { BrowserContext, Page } from '@playwright/test';
import { BaseContainer } from '../../app/shared/data/BaseContainer';
import { encodePacket } from '../../app/shared/protocol/wire';
import { watchConnection, type WatchedWindow } from './watchConnection';

/** An animation never falls silent, and no answer leads to a chain of questions as long as this. */
const MOST_ROUNDS = 8;

/** Lets `settle` follow the pages of a context, and slows main's answers by PLINTH_STRESS_MS. */
export async function watchConnections(context: BrowserContext): Promise<void> {
  const target = 'end-to-end probe';
  const bytes = encodePacket({ kind: 'call', serial: -1, target, message: new BaseContainer() });
  await context.addInitScript(watchConnection, {
    delayMs: Number(process.env.PLINTH_STRESS_MS ?? 0),
    probe: { bytes: [...bytes], target },
  });
}

/**
 * Waits until main has handled all that the page sent, and the page has loaded and drawn what came back.
 * Work that main does in the background, such as reading a file, needs an assertion of its own.
 */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(async (rounds) => {
    const painted = () =>
      new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    for (let round = 0; round < rounds; round++) {
      while (document.querySelector('[aria-busy="true"]')) await painted();
      if (!(await (window as WatchedWindow).catchUp?.())) return;
      await painted();
    }
  }, MOST_ROUNDS);
}
