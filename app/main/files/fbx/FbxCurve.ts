import type { FbxObject } from './FbxObject';

export const TICKS_PER_SECOND = 46_186_158_000;
const [CONSTANT, CUBIC, HOLDS_NEXT] = [0x2, 0x8, 0x100];

/** One animated number. Tangent weights are not read. */
export class FbxCurve {
  /** In seconds. */
  readonly times: Float64Array;
  private readonly values: Float64Array;
  private readonly flags: Float64Array;
  private readonly slopes: Float64Array;
  /** Runs of keys share their flags and slopes; this is each key's run. */
  private readonly runs: Uint32Array;

  constructor({ record }: FbxObject) {
    this.times = record.arrayOf('KeyTime').map((ticks) => ticks / TICKS_PER_SECOND);
    this.values = record.arrayOf('KeyValueFloat');
    this.flags = record.arrayOf('KeyAttrFlags');
    const slopes = record.arrayOf('KeyAttrDataFloat');
    // Text files write the bits of each float as a whole number.
    const areBits = slopes.every(Number.isInteger) && slopes.some((value) => Math.abs(value) > 1e6);
    this.slopes = areBits
      ? new Float64Array(new Float32Array(new Int32Array(slopes).buffer))
      : slopes;
    this.runs = new Uint32Array(this.times.length);
    let start = 0;
    record
      .arrayOf('KeyAttrRefCount')
      .forEach((count, run) => this.runs.fill(run, start, (start += count)));
  }

  get isSound(): boolean {
    const { times, values } = this;
    return (
      times.length > 0 &&
      times.length === values.length &&
      values.every(Number.isFinite) &&
      times.every((time, at) => Number.isFinite(time) && time >= (times[at - 1] ?? time))
    );
  }

  valueAt(time: number): number {
    const { times, values } = this;
    let key = 0;
    for (let end = times.length; end - key > 1;) {
      const middle = (key + end) >> 1;
      if ((times[middle] ?? 0) <= time) key = middle;
      else end = middle;
    }
    const [start = 0, end, from = 0, to = 0] = [
      times[key],
      times[key + 1],
      values[key],
      values[key + 1],
    ];
    if (end === undefined || time <= start) return from;
    const run = this.runs[key] ?? 0;
    const flags = this.flags[run] ?? 0;
    if (flags & CONSTANT) return flags & HOLDS_NEXT ? to : from;
    const share = (time - start) / (end - start);
    const straight = from + (to - from) * share;
    if (!(flags & CUBIC)) return straight;
    const bend = (side: number): number =>
      (this.slopes[run * 4 + side] ?? 0) * (end - start) - (to - from);
    const curved = straight + share * (1 - share) * ((1 - share) * bend(0) - share * bend(1));
    return Number.isFinite(curved) ? curved : straight;
  }
}
