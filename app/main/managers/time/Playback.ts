import { currentFrame, goToFrame, rangeOf } from '../../animation/frameRange';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { DOCUMENT } from '../../scene/parameters/documentParameters';

/** Keeps the time with the clock. It has no timer: the window asks for each frame when it can show one. */
export class Playback {
  isPlaying = false;
  isLooping = true;
  private lastReading = 0;
  /** The share of a frame that has gone by since the current one was due. */
  private carried = 0;

  /** At the end of the range, or outside it, it starts from the first frame. */
  start(doc: BaseDocument): void {
    const { firstFrame, lastFrame } = rangeOf(doc);
    const frame = currentFrame(doc);
    if (frame < firstFrame || frame >= lastFrame) goToFrame(doc, firstFrame);
    this.isPlaying = true;
    this.carried = 0;
    this.hold();
  }

  /** The time since the last call does not count. */
  hold(): void {
    this.lastReading = performance.now();
  }

  /** Goes to the frame that is due, past any that there was no time for. */
  advance(doc: BaseDocument): void {
    const before = this.lastReading;
    this.hold();
    const due = this.carried + ((this.lastReading - before) * doc.get(DOCUMENT.frameRate)) / 1000;
    this.carried = due % 1;
    if (due < 1) return;
    const { firstFrame, lastFrame } = rangeOf(doc);
    const frame = Math.max(Math.floor(currentFrame(doc)) + Math.floor(due), firstFrame);
    if (!this.isLooping && frame >= lastFrame) {
      this.isPlaying = false;
      goToFrame(doc, lastFrame);
    } else {
      goToFrame(doc, firstFrame + ((frame - firstFrame) % (lastFrame - firstFrame + 1)));
    }
  }
}
