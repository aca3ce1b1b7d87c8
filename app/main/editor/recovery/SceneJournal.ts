import { renameSync } from 'node:fs';
import { fileError } from '../../files/disk/fileError';
import type { ChangeWriter } from '../../files/journal/ChangeWriter';
import { JournalFolder } from '../../files/journal/JournalFolder';
import type { Commit, JournalLine, SavedState } from '../../files/journal/journalFormat';
import { JournalOwner } from '../../files/journal/JournalOwner';
import type { UserPrompts } from '../../gui/UserPrompts';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { OpenScene, SceneOrigin } from '../OpenScene';
import { PendingChange } from './PendingChange';

/** Edits may grow to this, or to the size of the scene before them, until they are compacted. */
const COMPACT_BYTES = 4 << 20;
/** A new try costs a snapshot, so not every edit makes one. */
const RETRY_MS = 30_000;

/** Writes each committed change of the open scene to its journal, before anybody is told that it is done. */
export class SceneJournal {
  readonly owner: JournalOwner;
  private current: JournalFolder | null = null;
  private ended: Promise<unknown> = Promise.resolve();
  private readonly pending = new PendingChange();
  private revisions = new WeakMap<object, number>();
  private serial = 0;
  private saved: { readonly doc: BaseDocument; readonly origin: SceneOrigin };
  private saving: SavedState | undefined;
  private compactAt = COMPACT_BYTES;
  private compaction: NodeJS.Immediate | undefined;
  private failedAt: number | null = null;
  private isStopped = false;

  constructor(
    private readonly scene: OpenScene,
    private readonly prompts: UserPrompts,
    userData: string,
  ) {
    this.owner = new JournalOwner(userData, (error) => this.fail(error));
    this.saved = { doc: scene.doc, origin: scene.origin };
    scene.changed.subscribe((changes) => this.pending.add(changes, scene.doc));
    scene.statusChanged.subscribe(() => this.guard(() => this.follow()));
    scene.saving.subscribe(({ origin, revision }) =>
      this.guard(() => this.note({ saving: (this.saving = this.describe(origin, revision)) })),
    );
  }

  /** Where the open scene's journal is, if it has one. */
  get folder(): string | null {
    return this.current?.path ?? null;
  }

  /** Once all copying, flushing and tidying that has been started is done. */
  get settled(): Promise<unknown> {
    return Promise.all([this.ended, this.current?.settled]);
  }

  /** Makes a dead editor's journal this one's. Of two editors that try, the rename lets only one succeed. */
  take(folder: string): string {
    const taken = this.owner.nameFolder();
    renameSync(folder, taken);
    return taken;
  }

  /** Opens a recovered scene. Its journal carries on in the folder that was taken. */
  resume(folder: string, doc: BaseDocument, origin: SceneOrigin, edits: number): void {
    this.scene.replace(doc, origin, { isModified: true });
    this.guard(() => this.end());
    this.current = this.openFolder(folder);
    this.serial = edits;
    this.guard(() => this.snapshot(this.commit()));
  }

  /** The user has saved the changes or given them up. */
  discard(): void {
    this.guard(() => this.end());
  }

  /** Unsaved changes stay on disk for the next start. */
  async stop(): Promise<void> {
    if (!this.scene.isModified) this.discard();
    this.isStopped = true;
    clearImmediate(this.compaction);
    this.current?.stopWriting();
    await this.settled;
    this.owner.stop();
  }

  private follow(): void {
    const { doc, origin, savedRevision, isModified } = this.scene;
    if (doc !== this.saved.doc) {
      this.pending.clear();
      this.restart();
    } else if (origin !== this.saved.origin) {
      this.saved = { doc, origin };
      this.saving = undefined;
      if (isModified) this.note({ saved: this.describe(origin, savedRevision) });
      else this.restart();
    } else if (!this.pending.isEmpty && !doc.history.isInGesture) {
      this.serial++;
      try {
        this.record(this.commit());
      } finally {
        this.pending.clear();
      }
    }
  }

  /** The scene is as it was opened or saved. */
  private restart(): void {
    const { doc, origin, savedRevision, isModified } = this.scene;
    this.saved = { doc, origin };
    this.saving = undefined;
    this.serial = 0;
    this.revisions = new WeakMap([[savedRevision, 0]]);
    this.pending.rebase('file');
    // The next edit tries again.
    this.failedAt &&= -Infinity;
    this.end();
    if (origin.path === null || origin.fingerprint === null || isModified) return;
    // A plugin that hears of loading and saving may have made the scene differ from its file.
    for (const { nodeType } of doc.index.listeners) if (nodeType.spec.plugin) return;
    this.current = this.openFolder();
    this.current.prepareBase(origin.path, origin.fingerprint);
  }

  private record(commit: Commit): void {
    const { edited, moved, needsSnapshot } = this.pending;
    const { writer, base } = this.current ?? {};
    if (writer && !needsSnapshot) {
      writer.writeChange(edited, moved, commit);
      if (writer.file.size > this.compactAt)
        this.compaction ??= setImmediate(() => this.compact(commit.time));
    } else if (base && !needsSnapshot) {
      this.start((started) => started.writeChange(edited, moved, commit));
    } else if (writer || performance.now() - (this.failedAt ?? -Infinity) > RETRY_MS) {
      this.snapshot(commit);
    }
  }

  private compact(time: number): void {
    this.compaction = undefined;
    // A drag's previews are in the scene now; the edit that ends it asks again.
    if (!this.current?.writer || this.scene.doc.history.isInGesture) return;
    try {
      this.snapshot({ ...this.commit(), time });
    } catch {
      // There may be room for edits, though not for a snapshot.
      this.compactAt *= 2;
    }
  }

  private snapshot(commit: Commit): void {
    this.prompts.announce('Keeping the scene for recovery');
    if (this.current) this.current.base = null;
    this.start((writer) => writer.writeSnapshot(commit));
    this.pending.rebase('snapshot');
  }

  private start(fill: (writer: ChangeWriter) => void): void {
    const { doc, origin, savedRevision } = this.scene;
    const baseSize = this.current?.base?.size ?? 0;
    (this.current ??= this.openFolder()).start(doc, (writer) => {
      writer.note({ saved: this.describe(origin, savedRevision), saving: this.saving });
      fill(writer);
      this.compactAt = writer.file.size + Math.max(writer.file.size, baseSize, COMPACT_BYTES);
    });
    this.failedAt = null;
  }

  private end(): void {
    const folder = this.current;
    this.current = null;
    try {
      folder?.remove();
    } finally {
      this.ended = this.ended.then(() => folder?.settled);
    }
  }

  private note(line: JournalLine): void {
    this.current?.writer?.note(line);
  }

  private commit(): Commit {
    const { serial } = this;
    const { revision } = this.scene.doc.history;
    if (!this.revisions.has(revision)) this.revisions.set(revision, serial);
    return { serial, revision: this.revisions.get(revision) ?? serial, time: Date.now() };
  }

  private describe({ name, path, fingerprint, folder }: SceneOrigin, revision: object): SavedState {
    return { name, path, fingerprint, folder, revision: this.revisions.get(revision) ?? 0 };
  }

  private openFolder(path = this.owner.nameFolder()): JournalFolder {
    const folder: JournalFolder = new JournalFolder(path, (error) => {
      if (folder === this.current) this.fail(error);
    });
    return folder;
  }

  /** Editing goes on whatever happens to the journal. */
  private guard(work: () => void): void {
    try {
      if (!this.isStopped) work();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.current?.stopWriting();
    if (this.failedAt === null) {
      this.prompts.notify({
        severity: 'warning',
        text: `Edits cannot be kept for recovery in ${this.owner.root}: ${fileError(error).message}. Save often until that is mended.`,
      });
    }
    this.failedAt = performance.now();
  }
}
