import { Emitter } from '../../../shared/Emitter';
import { hostOf } from '../../animation/influences';
import type { FileServer } from '../../editor/FileServer';
import type { OpenScene } from '../../editor/OpenScene';
import type { UserPrompts } from '../../gui/UserPrompts';
import { DIRTYFLAGS } from '../../scene/nodes/nodeBits';
import { MSG_UPDATE } from '../../scene/messages/nodeMessages';
import { AssetIndex, type IndexedAsset } from './AssetIndex';
import { FileStates } from './FileStates';

/** The ticks of a drag are taken together. */
const EDIT_DELAY_MS = 50;
/** A large scene is asked in slices, so that the editor keeps answering. */
const NODES_PER_SLICE = 1000;
const LOOK_INTERVAL_MS = 400;
/** Many files, or a slow drive, are looked at less often. */
const REST_PER_WORK = 4;

/** The open scene's files. It reloads those that change on disk, whether or not a panel lists them. */
export class SceneAssets {
  /** The list, a file's users or a file's state changed. */
  readonly changed = new Emitter();
  readonly states = new FileStates();
  private index: AssetIndex;
  private editTimer: NodeJS.Timeout | undefined;
  private lookTimer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(
    scene: OpenScene,
    private readonly files: FileServer,
    private readonly prompts: UserPrompts,
  ) {
    this.index = new AssetIndex(scene.doc);
    scene.replaced.subscribe(() => {
      this.index = new AssetIndex(scene.doc);
      this.states.keepOnly([]);
      this.changed.emit();
      this.updateSoon();
    });
    scene.changed.subscribe((changes) => {
      this.index.noteChanges(changes);
      this.updateSoon();
    });
    scene.refreshed.subscribe((nodes) => {
      this.index.noteNodes(nodes);
      this.updateSoon();
    });
    this.lookLater(LOOK_INTERVAL_MS);
  }

  list(): IndexedAsset[] {
    this.update();
    return this.index.list();
  }

  /** Has the window read these files again, for all that use them. */
  reload(paths: readonly string[]): void {
    this.files.forgetLinkedImages(paths);
    this.update();
    for (const user of new Set(paths.flatMap((path) => this.index.usersOf(path)).map(hostOf))) {
      user.setDirty(DIRTYFLAGS.DATA);
      user.message({ type: MSG_UPDATE });
    }
    this.changed.emit();
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.editTimer);
    clearTimeout(this.lookTimer);
  }

  private updateSoon(delay = EDIT_DELAY_MS): void {
    if (this.isStopped) return;
    this.editTimer ??= setTimeout(() => {
      this.editTimer = undefined;
      this.update(NODES_PER_SLICE);
      if (this.index.isStale) this.updateSoon(0);
    }, delay).unref();
  }

  private update(most?: number): void {
    if (!this.index.update(most)) return;
    const paths = this.index.listPaths();
    // Nothing looks at an unused file, so it is read anew if an undo brings it back.
    this.files.forgetLinkedImages(this.states.keepOnly(paths));
    const newPaths = paths.filter((path) => this.states.sizeOf(path) === undefined);
    void this.look(newPaths).then(() => this.changed.emit());
  }

  private lookLater(delay: number): void {
    if (this.isStopped) return;
    this.lookTimer = setTimeout(() => {
      const start = performance.now();
      void this.look(this.index.listPaths()).then(() =>
        this.lookLater(Math.max(LOOK_INTERVAL_MS, (performance.now() - start) * REST_PER_WORK)),
      );
    }, delay).unref();
  }

  private async look(paths: readonly string[]): Promise<void> {
    try {
      const changed = await this.states.look(paths);
      if (changed.length === 0 || this.isStopped) return;
      this.reload(changed);
    } catch (error) {
      this.prompts.reportError(error);
    }
  }
}
