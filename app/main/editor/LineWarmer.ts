import { setTimeout } from 'node:timers/promises';
import { prepareLines } from '../files/plinth/writeScene';
import { runInSlices } from '../files/pacing/slicedWork';
import type { OpenScene } from './OpenScene';

/** Below this, making every line takes no time that anyone would notice. */
const FEWEST_NODES = 2000;
/** Lets the panels fill first. */
const DELAY_MS = 500;

/** Makes the lines of a big scene in the background, so that its first save, and the journal's snapshots, are quick. */
export class LineWarmer {
  private running = new AbortController();

  constructor(private readonly scene: OpenScene) {
    scene.replaced.subscribe(() => this.start());
  }

  stop(): void {
    this.running.abort();
  }

  private start(): void {
    this.stop();
    const { doc, origin } = this.scene;
    if (doc.index.nodeCount < FEWEST_NODES) return;
    const { signal } = (this.running = new AbortController());
    setTimeout(DELAY_MS, undefined, { signal, ref: false })
      .then(() => runInSlices(prepareLines(doc, origin.folder ?? ''), { signal }))
      // Only stopping rejects it.
      .catch(() => undefined);
  }
}
