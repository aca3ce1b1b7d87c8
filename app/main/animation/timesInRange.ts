import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { DOCUMENT } from '../scene/parameters/documentParameters';

/** The seconds of each frame in the scene's range, or of `most` frames spread evenly over it. */
export function timesInRange(doc: BaseDocument, most: number): number[] {
  const { firstFrame, lastFrame, frameRate } = doc.getAll(DOCUMENT);
  const span = Math.max(lastFrame - firstFrame, 0);
  const steps = Math.min(span, most - 1);
  return Array.from(
    { length: steps + 1 },
    (_, step) => (firstFrame + Math.round((step * span) / (steps || 1))) / frameRate,
  );
}
