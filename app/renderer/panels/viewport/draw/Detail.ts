/** A scene whose full frame takes longer than this is drafted while things move. */
const SLOW_MS = 60;
/** And past this, even a single change is drafted first. */
const VERY_SLOW_MS = 500;
/** What a draft should take. */
const DRAFT_MS = 40;
/** Changes that follow one another this closely are a movement. */
const MOVING_MS = 120;
const MOST_REST_MS = 1000;
/** What the pixels of a frame cost, in triangles, when guessing at a scene that has grown. */
const PIXEL_WORK = 200_000;
/** A scene with no more than this loses only resolution. */
const LEAST_WORK = 30_000;

/** Learns what frames cost on this machine, and chooses how much the next may draw. Work is in triangles. */
export class Detail {
  private full = { ms: SLOW_MS, work: 0 };
  private draftWork: number | null = null;
  private lastChange = -Infinity;
  private isMoving = false;

  noteChange(now: number): void {
    this.isMoving = now - this.lastChange < MOVING_MS;
    this.lastChange = now;
  }

  /** What a full frame is expected to take. */
  fullMs(work: number): number {
    return (this.full.ms * (work + PIXEL_WORK)) / (this.full.work + PIXEL_WORK);
  }

  /** The most work for the frame that shows a change. Null is full detail. */
  choose(work: number): number | null {
    const ms = this.fullMs(work);
    if (ms <= (this.isMoving ? SLOW_MS : VERY_SLOW_MS)) return null;
    this.draftWork ??= (work * DRAFT_MS) / ms;
    return (this.draftWork = Math.max(Math.min(this.draftWork, work), LEAST_WORK));
  }

  /** How much longer things must rest before a full frame, which nothing can interrupt. */
  restLeft(work: number, now: number): number {
    const rest = Math.min(Math.max(this.fullMs(work) / 4, MOVING_MS), MOST_REST_MS);
    return Math.max(this.lastChange + rest - now, 0);
  }

  noteFull(ms: number, work: number): void {
    this.full = { ms, work };
    this.draftWork = null;
  }

  noteDraft(ms: number): void {
    if (this.draftWork === null) return;
    if (ms > DRAFT_MS * 1.5) this.draftWork /= 2;
    else if (ms < DRAFT_MS / 2) this.draftWork *= 2;
  }
}
