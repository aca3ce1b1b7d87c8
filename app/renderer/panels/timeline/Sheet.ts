import { handleOf, type Side } from '../../../shared/animation/handles';
import { UNITS } from '../../../shared/description/units';
import type { KeyPick, Span, TimelineCurve } from '../../../shared/protocol/timelineMessages';
import type { Point, TimelineStore } from './timelineStore';

export const ROW_HEIGHT = 22;
export const RULER_HEIGHT = 26;
/** The selection's range lies in the ruler, below this. */
export const RANGE_TOP = 17;
export const GRIP_WIDTH = 7;
const LANE_HEIGHT = 12;
const REACH = 7;
/** With more keys selected, tangents would hide the curve. */
const MOST_TANGENTS = 64;

/** A row of the dope sheet, or a curve, as a line of keys. */
export interface Strip {
  readonly id: number;
  readonly times: readonly number[];
  readonly selected: readonly number[];
  readonly yOf: (index: number) => number;
}

export interface KeyHit {
  readonly row: number;
  readonly time: number;
  readonly isSelected: boolean;
}

export interface Tangent extends Point {
  readonly curve: TimelineCurve;
  readonly key: { readonly time: number; readonly value: number };
  readonly side: Side;
}

/** Where everything is on the canvas at one moment, in its own pixels. */
export class Sheet {
  constructor(
    readonly state: TimelineStore,
    readonly times: Span,
    readonly frameRate: number,
    readonly width: number,
    readonly height: number,
    readonly scrollTop: number,
  ) {}

  get curves(): readonly TimelineCurve[] {
    return this.state.view?.curves ?? [];
  }

  /** The selected keys' range, if it has a length. */
  get range(): Span | null {
    const span = this.state.view?.selection.span;
    return span && span[1] - span[0] > 1e-3 ? span : null;
  }

  get strips(): Strip[] {
    const { view, showsCurves } = this.state;
    if (showsCurves) return this.curves.map((curve) => this.stripOf(curve));
    return (view?.rows ?? []).map((row, index) => ({
      ...row,
      yOf: () => this.topOf((view?.start ?? 0) + index) + ROW_HEIGHT / 2,
    }));
  }

  /** Those of the selected keys that shape a bézier segment. */
  get tangents(): Tangent[] {
    if (this.curves.reduce((sum, { selected }) => sum + selected.length, 0) > MOST_TANGENTS)
      return [];
    return this.curves.flatMap((curve) =>
      curve.selected.flatMap((index) =>
        (['left', 'right'] as const).flatMap((side) => this.tangentOf(curve, index, side) ?? []),
      ),
    );
  }

  xOf(time: number): number {
    const [from, to] = this.times;
    return ((time - from) / (to - from)) * this.width;
  }

  timeAt(x: number): number {
    const [from, to] = this.times;
    return from + (x / this.width) * (to - from);
  }

  yOf(value: number): number {
    const [low, high] = this.state.values;
    return this.height - ((value - low) / (high - low)) * (this.height - RULER_HEIGHT);
  }

  valueAt(y: number): number {
    const [low, high] = this.state.values;
    return low + ((this.height - y) / (this.height - RULER_HEIGHT)) * (high - low);
  }

  topOf(row: number): number {
    return RULER_HEIGHT + row * ROW_HEIGHT - this.scrollTop;
  }

  rowAt(y: number): number {
    return Math.floor((y - this.topOf(0)) / ROW_HEIGHT);
  }

  snap(time: number): number {
    return Math.round(time * this.frameRate) / this.frameRate;
  }

  /** Keys that have no one number lie in lanes along the bottom. */
  stripOf(curve: TimelineCurve): Strip {
    const { keys, unit, kind } = curve;
    const lane = this.curves.filter((other) => other.kind !== 'number').indexOf(curve);
    const yOf = (index: number): number =>
      kind === 'number'
        ? this.yOf(Number(keys[index]?.value) * UNITS[unit].displayFactor)
        : this.height - (lane + 0.7) * LANE_HEIGHT;
    return { ...curve, times: keys.map(({ time }) => time), yOf };
  }

  /** Of keys that lie on each other, a selected one. */
  keyAt({ x, y }: Point): KeyHit | null {
    let [hit, nearest]: [KeyHit | null, number] = [null, REACH];
    for (const { id, times, selected, yOf } of this.strips) {
      for (const [index, time] of times.entries()) {
        const across = this.xOf(time) - x;
        if (Math.abs(across) > REACH) continue;
        const isSelected = selected.includes(index);
        const distance = Math.hypot(across, yOf(index) - y) - (isSelected ? 0.1 : 0);
        if (distance < nearest) [hit, nearest] = [{ row: id, time, isSelected }, distance];
      }
    }
    return hit;
  }

  tangentAt({ x, y }: Point): Tangent | undefined {
    return this.tangents.find((end) => Math.hypot(end.x - x, end.y - y) < REACH);
  }

  /** One pick for each unbroken run of keys. */
  keysIn(a: Point, b: Point): KeyPick[] {
    const isBetween = (at: number, one: number, other: number): boolean =>
      at >= Math.min(one, other) - 2 && at <= Math.max(one, other) + 2;
    const picks: KeyPick[] = [];
    for (const { id, times, yOf } of this.strips) {
      let run: KeyPick | null = null;
      for (const [index, time] of times.entries()) {
        if (!isBetween(this.xOf(time), a.x, b.x) || !isBetween(yOf(index), a.y, b.y)) run = null;
        else if (run) run.to = time;
        else picks.push((run = { row: id, from: time, to: time }));
      }
    }
    return picks;
  }

  private tangentOf(curve: TimelineCurve, index: number, side: Side): Tangent | null {
    const { keys, unit } = curve;
    const start = side === 'left' ? index - 1 : index;
    const { time = 0, value } = keys[index] ?? {};
    const isShaping = keys[start]?.interpolation === 'bezier' && start + 1 < keys.length;
    if (curve.kind !== 'number' || typeof value !== 'number' || !isShaping) return null;
    const handle = handleOf(keys, index, side);
    const y = this.yOf((value + Number(handle.value)) * UNITS[unit].displayFactor);
    return { curve, key: { time, value }, side, x: this.xOf(time + handle.time), y };
  }
}
