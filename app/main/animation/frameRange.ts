import { SAME_TIME } from '../../shared/animation/Key';
import { clamp } from '../../shared/clamp';
import { BaseTime } from '../../shared/data/BaseTime';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { DOCUMENT } from '../scene/parameters/documentParameters';

export interface FrameRange {
  readonly firstFrame: number;
  readonly lastFrame: number;
}

/** A last frame before the first leaves a range of one frame. */
export function rangeOf(doc: BaseDocument): FrameRange {
  const firstFrame = doc.get(DOCUMENT.firstFrame);
  return { firstFrame, lastFrame: Math.max(doc.get(DOCUMENT.lastFrame), firstFrame) };
}

export function setRange(doc: BaseDocument, { firstFrame, lastFrame }: FrameRange): void {
  doc.set(DOCUMENT.firstFrame, firstFrame);
  doc.set(DOCUMENT.lastFrame, lastFrame);
}

/** Whole if the time is that of a frame, but for rounding. */
export function toFrame(seconds: number, frameRate: number): number {
  const frame = seconds * frameRate;
  const whole = Math.round(frame);
  return Math.abs(frame - whole) < SAME_TIME * frameRate ? whole || 0 : frame;
}

export function currentFrame(doc: BaseDocument): number {
  return toFrame(doc.getTime().get(), doc.get(DOCUMENT.frameRate));
}

/** Goes to the nearest frame that a range could hold. */
export function goToFrame(doc: BaseDocument, frame: number): void {
  const { min, max } = DOCUMENT.firstFrame;
  const whole = Math.round(clamp(frame, min, max));
  doc.setTime(BaseTime.fromFrame(whole, doc.get(DOCUMENT.frameRate)));
}
