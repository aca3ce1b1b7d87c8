import type { Page } from '@playwright/test';

const PATIENCE_MS = 30_000;

/** Waits for the first frame that shows a match, and gives its middle. Locators poll too seldom to time with. */
export function paintedWith(page: Page, selector: string): Promise<[x: number, y: number]> {
  return page.evaluate(
    async ([wanted, patience]): Promise<[number, number]> => {
      const deadline = performance.now() + patience;
      while (performance.now() < deadline) {
        await new Promise(requestAnimationFrame);
        const box = document.querySelector(wanted)?.getBoundingClientRect();
        if (!box) continue;
        await new Promise((resolve) => setTimeout(resolve));
        return [box.x + box.width / 2, box.y + box.height / 2];
      }
      throw new Error(`The page never showed ${wanted}`);
    },
    [selector, PATIENCE_MS] as const,
  );
}
