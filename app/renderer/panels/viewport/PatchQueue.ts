import { meshIdsOf, type ViewPatch } from '../../../shared/protocol/viewportMessages';
import { reportError } from '../../connection/notices';
import type { SceneCopy } from './scene/SceneCopy';

/** Applies patches in order, each once its meshes are there, so that an edited object never blinks out. */
export class PatchQueue {
  private waitingCount = 0;
  private last = Promise.resolve();
  private hasScene = false;
  private mayHaveUnused = false;
  /** The scene lacks objects that are on their way. */
  isPartial = false;

  constructor(
    private readonly scene: SceneCopy,
    private readonly signal: AbortSignal,
    private readonly onApplied: (patch: ViewPatch) => void,
  ) {}

  get isBusy(): boolean {
    return !this.hasScene || this.waitingCount > 0 || this.isPartial;
  }

  /** Resolves once the patches that have come so far are applied. */
  get applied(): Promise<void> {
    return this.last;
  }

  push(patch: ViewPatch): void {
    // Patches for an earlier panel may still be on their way.
    this.hasScene ||= patch.scene !== undefined;
    if (!this.hasScene) return;
    const loads = patch.looks.flatMap(({ look }) =>
      meshIdsOf(look).map((id) => this.scene.shapes.load(id)),
    );
    this.waitingCount++;
    this.last = Promise.all([this.last, ...loads])
      .then(() => this.apply(patch))
      .catch(reportError);
  }

  private apply(patch: ViewPatch): void {
    this.waitingCount--;
    if (this.signal.aborted) return;
    this.scene.apply(patch);
    const { scene, removed, looks, surfaces } = patch;
    this.isPartial = patch.isPartial ?? false;
    this.mayHaveUnused ||=
      scene !== undefined || removed.length + looks.length + surfaces.length > 0;
    // A waiting patch may need a mesh that nothing shows yet.
    if (this.mayHaveUnused && !this.isBusy) {
      this.mayHaveUnused = false;
      this.scene.freeUnused();
    }
    this.onApplied(patch);
  }
}
