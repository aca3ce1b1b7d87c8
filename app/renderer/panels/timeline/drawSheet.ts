import { sampleKeys } from '../../../shared/animation/sampleKeys';
import { formatNumber } from '../../../shared/description/formatNumber';
import { UNITS } from '../../../shared/description/units';
import type { Span, TimelineCurve } from '../../../shared/protocol/timelineMessages';
import { shownValues } from './curveValues';
import type { Pen } from './Pen';
import { GRIP_WIDTH, RANGE_TOP, ROW_HEIGHT, RULER_HEIGHT, type Sheet, type Strip } from './Sheet';
import type { Point } from './timelineStore';

const AXIS_COLORS = ['axis-x', 'axis-y', 'axis-z'];
const DIMMED = 0.35;
const PIXELS_PER_SAMPLE = 2;

/** `played` is the scene's frame range, in seconds. */
export function drawSheet(pen: Pen, sheet: Sheet, played: Span): void {
  const { width, height, frameRate, state } = sheet;
  const [from, to] = sheet.times;
  const frames = ticks(from * frameRate, to * frameRate, width / 56, 1);
  pen.use('bar').rect(0, 0, width, height);
  const [first, last] = [Math.max(sheet.xOf(played[0]), 0), Math.min(sheet.xOf(played[1]), width)];
  pen.use('panel').rect(first, 0, Math.max(last - first, 0), height);
  pen.use('line');
  for (const frame of frames) pen.rect(sheet.xOf(frame / frameRate), 0, 1, height);
  if (state.showsCurves) drawCurves(pen, sheet);
  else drawRows(pen, sheet);
  if (state.box) {
    const [a, b] = state.box;
    pen.use('accent', 0.15).rect(a.x, a.y, b.x - a.x, b.y - a.y);
    pen.use('accent').line([a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }, a]);
  }
  drawRuler(pen, sheet, frames);
}

/** Round numbers between two, no more than `most` of them. */
function ticks(from: number, to: number, most: number, leastStep = 0): number[] {
  const rough = Math.max((to - from) / Math.max(most, 1), leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, at) => (first + at) * step);
}

function drawRuler(pen: Pen, sheet: Sheet, frames: readonly number[]): void {
  pen.use('field').rect(0, 0, sheet.width, RULER_HEIGHT);
  pen.use('label');
  for (const frame of frames)
    pen.text(String(frame), sheet.xOf(frame / sheet.frameRate), 9, 'center');
  if (!sheet.range) return;
  const [left, right] = [sheet.xOf(sheet.range[0]), sheet.xOf(sheet.range[1])];
  const height = RULER_HEIGHT - RANGE_TOP - 1;
  pen.use('warning', 0.3).rect(left, RANGE_TOP, right - left, height);
  pen.use('warning');
  for (const x of [left - GRIP_WIDTH, right]) pen.rect(x, RANGE_TOP, GRIP_WIDTH, height);
}

function drawRows(pen: Pen, sheet: Sheet): void {
  const { view } = sheet.state;
  sheet.strips.forEach((strip, index) => {
    const row = view?.rows[index];
    const top = strip.yOf(0) - ROW_HEIGHT / 2;
    if (!row || top < 0 || top > sheet.height) return;
    if (view.start + index === view.current)
      pen.use('selection', 0.4).rect(0, top, sheet.width, ROW_HEIGHT);
    else if (row.node) pen.use('hover').rect(0, top, sheet.width, ROW_HEIGHT);
    const alpha = row.isInEffect && !row.isLocked ? 1 : DIMMED;
    drawKeys(pen, sheet, strip, row.node ? 'label' : 'key', alpha, 5);
  });
}

function drawCurves(pen: Pen, sheet: Sheet): void {
  const symbols = new Set(sheet.curves.map(({ unit }) => UNITS[unit].symbol));
  const symbol = symbols.size === 1 ? [...symbols].join() : '';
  for (const value of ticks(...sheet.state.values, (sheet.height - RULER_HEIGHT) / 22)) {
    pen.use('line').rect(0, sheet.yOf(value), sheet.width, 1);
    pen.use('faint').text(`${formatNumber(value)} ${symbol}`, 4, sheet.yOf(value) - 6);
  }
  for (const curve of sheet.curves) drawCurve(pen, sheet, curve);
  pen.use('text');
  for (const end of sheet.tangents) {
    const value = end.key.value * UNITS[end.curve.unit].displayFactor;
    pen.line([{ x: sheet.xOf(end.key.time), y: sheet.yOf(value) }, end]);
    pen.rect(end.x - 2.5, end.y - 2.5, 5, 5);
  }
  for (const curve of sheet.curves) {
    const color = AXIS_COLORS[curve.axis ?? -1] ?? 'label';
    drawKeys(pen, sheet, sheet.stripOf(curve), color, curve.isDimmed ? DIMMED : 1, 4.5);
  }
}

function drawCurve(pen: Pen, sheet: Sheet, curve: TimelineCurve): void {
  const alpha = curve.isDimmed ? DIMMED : 1;
  const lines: Point[][] = [];
  for (let x = 0; x < sheet.width + PIXELS_PER_SAMPLE; x += PIXELS_PER_SAMPLE)
    shownValues(curve, sampleKeys(curve.keys, sheet.timeAt(x))).forEach((value, part) =>
      (lines[part] ??= []).push({ x, y: sheet.yOf(value) }),
    );
  // A quaternion's angles are only worked out, and cannot be dragged.
  pen.context.setLineDash(curve.kind === 'quaternion' ? [4, 3] : []);
  lines.forEach((points, part) => {
    const axis = lines.length > 1 ? part : (curve.axis ?? -1);
    pen.use(AXIS_COLORS[axis] ?? 'label', alpha).line(points, 1.5);
  });
  pen.context.setLineDash([]);
  if (curve.kind === 'number') return;
  const y = sheet.stripOf(curve).yOf(0);
  pen.use('faint', alpha / 2).rect(0, y, sheet.width, 1);
  pen.use('label', alpha).text(curve.label, sheet.width - 4, y - 6, 'right');
}

function drawKeys(
  pen: Pen,
  sheet: Sheet,
  { times, selected, yOf }: Strip,
  color: string,
  alpha: number,
  radius: number,
): void {
  // Keys that would cover each other are drawn once.
  const pointsOf = (indices: Iterable<number>): Point[] => {
    const points: Point[] = [];
    for (const index of indices) {
      const [x, y, last] = [sheet.xOf(times[index] ?? 0), yOf(index), points.at(-1)];
      const isHidden = last && x - last.x < 3 && Math.abs(y - last.y) < 3;
      if (!isHidden && x > -radius && x < sheet.width + radius) points.push({ x, y });
    }
    return points;
  };
  pen.use(color, alpha).diamonds(pointsOf(times.keys()), radius);
  const chosen = pointsOf(selected);
  pen.use('text').diamonds(chosen, radius + 1.5);
  pen.use('warning').diamonds(chosen, radius);
}
