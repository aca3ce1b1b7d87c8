import type { Page } from '@playwright/test';
import type { Report } from '../support/Report';
import { centreOf, TABLE, TREE } from './places';

/** About five screens a second, for three seconds. */
const SPEED = 3000;
const DISTANCE = 9000;

export async function scrolling(page: Page, report: Report): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (const [panel, selector] of [
    ['Object Manager', TREE],
    ['Attribute Table', TABLE],
  ]) {
    const { x, y } = await centreOf(page, selector);
    const watch = await page.locator(selector).evaluateHandle(watchFrames);
    await session.send('Input.synthesizeScrollGesture', {
      x,
      y,
      yDistance: -DISTANCE,
      speed: SPEED,
      gestureSourceType: 'mouse',
    });
    const { drawn, dropped, unfilled } = await watch.evaluate((stop) => stop());
    const work = `Scroll the ${panel} for ${drawn + dropped} frames`;
    report.add({ work: `${work}: dropped`, value: dropped, unit: 'frames', limit: 0 });
    report.add({ work: `${work}: with rows missing`, value: unfilled, unit: 'frames' });
  }
}

interface Frames {
  drawn: number;
  dropped: number;
  unfilled: number;
}

/** Runs in the page. What it returns ends the count and scrolls back. */
function watchFrames(scroller: Element): () => Frames {
  const frames = { drawn: 0, dropped: 0, unfilled: 0 };
  const height = scroller.clientHeight;
  let last: number | undefined;
  const look = (now: number): void => {
    if (scroller.scrollTop > 0) {
      // The table's header takes the place of one row.
      const lowest = Math.floor((scroller.scrollTop + height) / 22) - 1;
      if (!scroller.textContent.includes(String(lowest).padStart(7, '0'))) frames.unfilled++;
      if (last !== undefined) frames.dropped += Math.max(Math.round((now - last) * 0.06) - 1, 0);
      frames.drawn++;
      last = now;
    }
    request = requestAnimationFrame(look);
  };
  let request = requestAnimationFrame(look);
  return () => {
    cancelAnimationFrame(request);
    if (frames.drawn === 0) throw new Error('Nothing scrolled');
    scroller.scrollTop = 0;
    return frames;
  };
}
