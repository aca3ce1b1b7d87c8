import { setTimeout } from 'node:timers/promises';
import { centreOf, field, treeRow } from '../panels/places';
import { timeToPaint } from '../panels/timeToPaint';
import type { Report } from '../support/Report';
import { median, percentile, repeat } from '../support/timing';
import { VIEW, type ViewportWindow } from './ViewportWindow';
import type { GlFrame } from './watchGl';

const MESHES = 99_000;
const FRAME_MS = 1000 / 60;
const IDLE_SECONDS = 2;
const TICKS = 60;
/** One for the outline's mask and one for the surface. */
const MATRIX_BYTES = 2 * 64;

/** Throws unless the frames end with every object at full resolution. */
function fullFrame(frames: readonly GlFrame[]): GlFrame {
  const last = frames.at(-1);
  if (last?.instances === MESHES && last.resolution > 0.99) return last;
  throw new Error(`Full detail did not return: ${JSON.stringify(last)}`);
}

export async function opening(editor: ViewportWindow, report: Report, file: string): Promise<void> {
  const { page } = editor;
  await page.keyboard.press('Control+o');
  await page.getByRole('textbox', { name: 'File name' }).fill(file);
  await editor.takeFrames();
  const start = await page.evaluate(() => performance.now());
  await page.keyboard.press('Enter');
  await page.waitForSelector(treeRow(0));
  const frames = await editor.rest();
  const full = fullFrame(frames);
  // The grid alone is one call.
  const first = frames.find(({ calls }) => calls > 1) ?? full;
  report.add({ work: 'Open to first picture', value: first.end - start, unit: 'ms' });
  report.add({ work: 'Open to full detail', value: full.end - start, unit: 'ms' });
  report.add({ work: 'A full frame', value: full.calls, unit: 'draw calls', limit: 5 });
}

export async function idling(editor: ViewportWindow, report: Report): Promise<void> {
  const read = async (): Promise<number[]> => [
    await editor.drawCalls(),
    await editor.pageCpu(),
    editor.mainCpu(),
  ];
  const before = await read();
  await setTimeout(IDLE_SECONDS * 1000);
  const [calls, page, main] = (await read()).map((now, at) => (now - before[at]) / IDLE_SECONDS);
  report.add({ work: 'Idle, a second', value: calls, unit: 'draw calls', limit: 0 });
  report.add({ work: 'Idle, the page’s CPU a second', value: page, unit: 'ms', limit: 5 });
  report.add({ work: 'Idle, main’s CPU a second', value: main, unit: 'ms', limit: 5 });
}

export async function picking({ page }: ViewportWindow, report: Report): Promise<void> {
  const { x, y } = await centreOf(page, VIEW);
  const title = '.attributes-heading [title^="Item"]';
  const samples = await repeat(9, async (run) => {
    const old = await page.evaluate(
      (at) => document.querySelector(at)?.getAttribute('title'),
      title,
    );
    await page.mouse.move(x + run * 4, y - run * 3);
    await page.mouse.down();
    return timeToPaint(page, 'click', [`${title}:not([title="${old}"])`], () => page.mouse.up());
  });
  const work = 'Click in the viewport to Attribute Manager painted, median';
  report.add({ work, value: median(samples), unit: 'ms' });
}

export async function scrubbing(editor: ViewportWindow, report: Report): Promise<void> {
  const { page } = editor;
  const input = field('position.y');
  const { x, y } = await centreOf(page, input);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await editor.takeFrames();
  const samples = await repeat(TICKS, async (run) => {
    const old = await page.evaluate((at) => document.querySelector(at)?.ariaValueNow, input);
    // Spreads the inputs evenly over the time between two frames.
    await setTimeout((run * 7) % 17);
    return timeToPaint(page, 'pointermove', [`${input}:not([aria-valuenow="${old}"])`], () =>
      page.mouse.move(x - (run + 1) * 4, y),
    );
  });
  await page.mouse.up();
  const frames = await editor.rest();
  const full = fullFrame(frames);
  const work = 'Scrub tick to field painted, viewport open';
  report.add({ work: `${work}, median`, value: median(samples), unit: 'ms' });
  report.add({
    work: `${work}, 95%`,
    value: percentile(samples, 0.95),
    unit: 'ms',
    limit: 2 * FRAME_MS,
  });
  const uploads = frames.slice(0, -1).map(({ bytes }) => bytes);
  for (const [when, value] of [
    ['a frame', median(uploads)],
    ['at rest', full.bytes],
  ] as const)
    report.add({
      work: `A moved object uploads, ${when}`,
      value,
      unit: 'bytes',
      limit: MATRIX_BYTES,
    });
  report.add({ work: 'A full frame, the page’s time', value: full.pageMs, unit: 'ms' });
  report.add({ work: 'A full frame on software GL', value: full.end - full.start, unit: 'ms' });
}

export async function orbiting(editor: ViewportWindow, report: Report): Promise<void> {
  const { page } = editor;
  const { x, y } = await centreOf(page, VIEW);
  await page.mouse.move(x - 200, y - 100);
  await page.mouse.down();
  const before = await editor.pageCpu();
  await repeat(TICKS, (run) => page.mouse.move(x - 195 + run, y - 100).then(() => 0));
  const cpu = (await editor.pageCpu()) - before;
  const frames = await editor.takeFrames();
  await page.mouse.up();
  const add = (work: string, value: number, unit: string): void =>
    report.add({ work: `Orbit, a draft: ${work}`, value, unit });
  add('the page’s CPU, input included', cpu / frames.length, 'ms');
  add('on software GL', median(frames.map(({ start, end }) => end - start)), 'ms');
  add('most', Math.max(...frames.map(({ calls }) => calls)), 'draw calls');
}
