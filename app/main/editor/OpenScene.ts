import { BaseTime } from '../../shared/data/BaseTime';
import { DOCUMENT } from '../scene/parameters/documentParameters';
import { Emitter, type Unsubscribe } from '../../shared/Emitter';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import type { BaseObject } from '../scene/nodes/BaseObject';
import type { ChangeSet } from '../scene/changes/ChangeSet';
import { MANY_CHANGES } from '../scene/changes/Transactions';
import { ObjectSearch } from './ObjectSearch';

/** Where a scene came from. */
export interface SceneOrigin {
  readonly name: string;
  /** The .plinth file that Save writes; null for a new or imported scene. */
  readonly path: string | null;
  /** Of the very bytes that were last read from or written to `path`. */
  readonly fingerprint: string | null;
  /** Where file choosers start. */
  readonly folder: string | null;
}

export const UNTITLED: SceneOrigin = {
  name: 'Untitled',
  path: null,
  fingerprint: null,
  folder: null,
};

/** The document that the editor has open. Its events carry on from one document to the next. */
export class OpenScene {
  readonly replaced = new Emitter();
  readonly changed = new Emitter<ChangeSet>();
  /** These nodes look different though no edit touched them, or their bits changed. */
  readonly refreshed = new Emitter<ReadonlySet<BaseList2D>>();
  /** The object and all below it have moved though no edit touched them. Told at once, so only take note. */
  readonly moved = new Emitter<BaseObject>();
  /** The time, the current take or auto-key changed. */
  readonly timeOrTakeChanged = new Emitter();
  readonly selectionChanged = new Emitter();
  /** The origin, the undo steps or the saved state changed. */
  readonly statusChanged = new Emitter();
  /** A save is about to put this revision in the file's place. */
  readonly saving = new Emitter<{ readonly revision: object; readonly origin: SceneOrigin }>();
  /** Main is about to be busy with very many nodes. */
  readonly gettingBusy = new Emitter();
  readonly search = new ObjectSearch();
  doc = new BaseDocument();
  origin = UNTITLED;
  /** While a link is in pick mode, clicks go here instead of to the selection. Null is a click on nothing. */
  pickNode: ((node: BaseList2D | null) => void) | null = null;
  savedRevision: object = {};
  private toRefresh = new Set<BaseList2D>();
  private subscriptions: Unsubscribe[] = [];

  constructor() {
    this.replace(this.doc, UNTITLED);
  }

  get isModified(): boolean {
    return this.doc.history.revision !== this.savedRevision;
  }

  get isBlank(): boolean {
    const { history } = this.doc;
    return (
      this.origin === UNTITLED &&
      history.undoLabel === null &&
      history.redoLabel === null &&
      !this.doc.getFirstObject()
    );
  }

  replace(doc: BaseDocument, origin: SceneOrigin, { isModified = false } = {}): void {
    if (doc.index.objectCount >= MANY_CHANGES) this.gettingBusy.emit();
    for (const unsubscribe of this.subscriptions) unsubscribe();
    if (doc !== this.doc) this.doc.sendInfo('remove');
    this.doc = doc;
    doc.setTime(BaseTime.fromFrame(doc.get(DOCUMENT.firstFrame), doc.get(DOCUMENT.frameRate)));
    doc.sendInfo('setActive');
    doc.transactions.required = true;
    this.subscriptions = [
      doc.history.applied.subscribe((changes) => this.changed.emit(changes)),
      doc.transactions.grewLarge.subscribe(() => this.gettingBusy.emit()),
      doc.history.stepsChanged.subscribe(() => this.statusChanged.emit()),
      doc.refreshed.subscribe((node) => this.noteRefreshed(node)),
      doc.evaluation.stateChanged.subscribe(() => this.timeOrTakeChanged.emit()),
      doc.moved.subscribe((object) => this.moved.emit(object)),
      doc.selection.changed.subscribe(() => this.selectionChanged.emit()),
    ];
    this.markSaved(isModified ? {} : doc.history.revision, origin);
    this.replaced.emit();
  }

  /** `revision` is the one that was written, which edits made during the save have left behind. */
  markSaved(revision: object, origin: SceneOrigin): void {
    this.savedRevision = revision;
    this.origin = origin;
    this.statusChanged.emit();
  }

  /** An undo step of its own. A drag in progress is ended first, or its next tick would take this back. */
  edit(label: string, work: (doc: BaseDocument) => void): void {
    const { doc } = this;
    doc.history.endGesture();
    doc.transact(label, () => work(doc));
  }

  /** Gathered, and told once the change that is under way has ended. */
  private noteRefreshed(node: BaseList2D): void {
    if (this.toRefresh.size === 0) {
      queueMicrotask(() => {
        const nodes = [...this.toRefresh].filter((each) => each.document === this.doc);
        this.toRefresh = new Set();
        this.refreshed.emit(new Set(nodes));
      });
    }
    this.toRefresh.add(node);
  }
}
