import type { Page } from '@playwright/test';

const PATIENCE_MS = 20_000;

/** A selector that must match, or one with the text that its first match must have. */
export type Sign = string | readonly [selector: string, text: string];

/**
 * Milliseconds from the timestamp of the last `event` that `act` causes until the page has laid out and painted
 * the first frame that has all the signs.
 */
export async function timeToPaint(
  page: Page,
  event: 'click' | 'drop' | 'pointermove' | 'keydown' | 'input',
  signs: readonly Sign[],
  act: () => Promise<unknown>,
): Promise<number> {
  const watch = await page.evaluateHandle(
    ([type, wanted, patience]) => {
      const isShown = (sign: Sign): boolean =>
        typeof sign === 'string'
          ? document.querySelector(sign) !== null
          : document.querySelector(sign[0])?.textContent === sign[1];
      if (wanted.every(isShown)) throw new Error(`Shown beforehand: ${wanted.join(', ')}`);
      let start = performance.now();
      const note = ({ timeStamp }: Event): void => void (start = timeStamp);
      addEventListener(type, note, true);
      const elapsed = new Promise<number>((resolve, reject) => {
        const look = (): void => {
          if (wanted.every(isShown)) {
            removeEventListener(type, note, true);
            // A message that is posted during a frame arrives once that frame is painted.
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () => resolve(performance.now() - start);
            port2.postMessage(null);
          } else if (performance.now() - start > patience)
            reject(new Error(`Never shown: ${wanted.filter((sign) => !isShown(sign)).join(', ')}`));
          else requestAnimationFrame(look);
        };
        requestAnimationFrame(look);
      });
      return { elapsed };
    },
    [event, signs, PATIENCE_MS] as const,
  );
  await act();
  return watch.evaluate(({ elapsed }) => elapsed);
}
