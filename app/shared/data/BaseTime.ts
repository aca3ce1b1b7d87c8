import { PlinthError } from '../PlinthError';

const MAX_TERM = BigInt(Number.MAX_SAFE_INTEGER);
/** `fromSeconds` looks for no finer fraction than a nanosecond. */
const MAX_DENOMINATOR = 1e9;

/**
 * An immutable time in seconds, held as a fraction so that frames add up exactly at any rate.
 * @mustUse
 */
export class BaseTime {
  static readonly ZERO = new BaseTime(0, 1);

  /** In lowest terms, and the denominator is positive. */
  readonly numerator: number;
  readonly denominator: number;

  /** Both are whole numbers. */
  constructor(numerator: number, denominator: number) {
    if (!Number.isSafeInteger(numerator) || !Number.isSafeInteger(denominator) || !denominator) {
      throw new PlinthError('invalid-argument', `${numerator}/${denominator} is not a time`);
    }
    const divisor = Number(gcd(BigInt(numerator), BigInt(denominator))) * Math.sign(denominator);
    this.numerator = numerator / divisor || 0;
    this.denominator = denominator / divisor;
  }

  /** Finds the fraction that is meant, by continued fractions: 0.04 is 1/25. */
  static fromSeconds(seconds: number): BaseTime {
    const size = Math.abs(seconds);
    if (!(size <= Number.MAX_SAFE_INTEGER)) {
      throw new PlinthError('invalid-argument', `${seconds} seconds is not a time`);
    }
    let [top, bottom, lastTop, lastBottom] = [Math.floor(size), 1, 1, 0];
    for (let rest = size % 1; rest > 0 && top / bottom !== size; rest = (1 / rest) % 1) {
      const term = Math.floor(1 / rest);
      const [nextTop, nextBottom] = [term * top + lastTop, term * bottom + lastBottom];
      if (nextBottom > MAX_DENOMINATOR || !Number.isSafeInteger(nextTop)) break;
      [top, bottom, lastTop, lastBottom] = [nextTop, nextBottom, top, bottom];
    }
    return new BaseTime(top * Math.sign(seconds), bottom);
  }

  static fromFrame(frame: number, fps: number): BaseTime {
    const [frames, perFrame] = BaseTime.fromSeconds(frame).terms();
    const [rate, perRate] = rateOf(fps).terms();
    return fraction(frames * perRate, perFrame * rate);
  }

  /** In seconds. */
  get(): number {
    return this.numerator / this.denominator;
  }

  /** The frame that this time falls in. */
  getFrame(fps: number): number {
    const [top, bottom] = this.terms();
    const [rate, perRate] = rateOf(fps).terms();
    const [frames, divisor] = [top * rate, bottom * perRate];
    return Number(frames / divisor) - (frames % divisor < 0n ? 1 : 0);
  }

  /** The start of the nearest frame. */
  quantize(fps: number): BaseTime {
    return BaseTime.fromFrame(this.add(BaseTime.fromFrame(0.5, fps)).getFrame(fps), fps);
  }

  add(other: BaseTime): BaseTime {
    const [[a, b], [c, d]] = [this.terms(), other.terms()];
    return fraction(a * d + c * b, b * d);
  }

  sub(other: BaseTime): BaseTime {
    return this.add(new BaseTime(-other.numerator, other.denominator));
  }

  /** Negative when this time is the earlier. */
  compare(other: BaseTime): number {
    const [[a, b], [c, d]] = [this.terms(), other.terms()];
    return Math.sign(Number(a * d - c * b));
  }

  equals(other: BaseTime): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  toString(): string {
    return `${this.get()} s`;
  }

  private terms(): [bigint, bigint] {
    return [BigInt(this.numerator), BigInt(this.denominator)];
  }
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** Exact while its terms fit; beyond that, the nearest that does. */
function fraction(numerator: bigint, denominator: bigint): BaseTime {
  const divisor = gcd(numerator, denominator);
  const [top, bottom] = [numerator / divisor, denominator / divisor];
  return top <= MAX_TERM && top >= -MAX_TERM && bottom <= MAX_TERM
    ? new BaseTime(Number(top), Number(bottom))
    : BaseTime.fromSeconds(Number(top) / Number(bottom));
}

function rateOf(fps: number): BaseTime {
  if (fps >= 1 / MAX_DENOMINATOR && Number.isFinite(fps)) return BaseTime.fromSeconds(fps);
  throw new PlinthError('invalid-argument', `${fps} is not a frame rate`);
}
