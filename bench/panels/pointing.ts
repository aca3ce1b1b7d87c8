import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Report } from '../support/Report';
import { percentile, repeat } from '../support/timing';
import type { PanelWindow } from './PanelWindow';
import { centreOf, field, nameOf, tableRow, treeRow } from './places';
import { timeToPaint } from './timeToPaint';
import type { RenderLog } from './watchRenders';

const FRAME_MS = 1000 / 60;
const SAMPLES = 60;
const COUNTED_TICKS = 20;
const SCRUBBED = 5;

/** Spreads the inputs evenly over the time between two frames, as a hand does. */
const pause = (run: number): Promise<void> => setTimeout(20 + ((run * 7) % 17));

function addLatency(report: Report, work: string, samples: readonly number[]): void {
  report.add({ work: `${work}, median`, value: percentile(samples, 0.5), unit: 'ms' });
  const value = percentile(samples, 0.95);
  report.add({ work: `${work}, 95%`, value, unit: 'ms', limit: 2 * FRAME_MS });
}

export async function selecting(page: Page, report: Report): Promise<void> {
  // The first row is of another type than the rest.
  const rows = await repeat(10, (index) => centreOf(page, treeRow(index)));
  const samples = await repeat(SAMPLES, async (run) => {
    const index = run % rows.length;
    const signs = [
      `.attributes-heading [title="${nameOf(index)}"]`,
      `${field('position.x')}[aria-valuenow="${index}"]`,
    ];
    await page.mouse.move(rows[index].x, rows[index].y);
    await page.mouse.down();
    return timeToPaint(page, 'click', signs, () => pause(run).then(() => page.mouse.up()));
  });
  addLatency(report, 'Select to Attribute Manager painted', samples);
}

export async function scrubbing(editor: PanelWindow, report: Report): Promise<void> {
  const { page } = editor;
  const input = field('position.x');
  await page.click(treeRow(SCRUBBED));
  await page.waitForSelector(`${input}[aria-valuenow="${SCRUBBED}"]`);
  const { x, y } = await centreOf(page, input);
  let distance = 0;
  const tick = async (run: number): Promise<number> => {
    const old = await page.evaluate((at) => document.querySelector(at)?.ariaValueNow, input);
    return timeToPaint(page, 'pointermove', [`${input}:not([aria-valuenow="${old}"])`], () =>
      pause(run).then(() => page.mouse.move(x - (distance += 4), y)),
    );
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  addLatency(report, 'Scrub tick to field painted', await repeat(SAMPLES, tick));

  await page.evaluate(() => void ((window as RenderLog).rendered = []));
  const before = editor.bytes;
  await repeat(COUNTED_TICKS, tick);
  const bytes = (editor.bytes - before) / COUNTED_TICKS;
  const others = await page.evaluate(
    (own) => {
      const log = window as RenderLog;
      const { rendered = [] } = log;
      delete log.rendered;
      if (rendered.length === 0) throw new Error('React told of no render');
      return rendered.filter((element) => !element.closest(own)).length;
    },
    `.parameter[data-key="position"] .field, ${tableRow(SCRUBBED)}`,
  );
  await page.keyboard.press('Escape');
  await page.mouse.up();
  report.add({ work: 'Scrub tick, sent both ways', value: bytes, unit: 'bytes', limit: 1000 });
  report.add({
    work: 'Scrub, rendered outside its fields and its row of the table',
    value: others,
    unit: 'components',
    limit: 0,
  });
}
