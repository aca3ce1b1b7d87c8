import { BaseTime } from '../../../shared/data/BaseTime';
import { Evaluation } from '../../animation/evaluation/Evaluation';
import type { LinkScope } from '../../../shared/data/BaseLink';
import type { Filename } from '../../../shared/data/Filename';
import { Emitter } from '../../../shared/Emitter';
import { PlinthError } from '../../../shared/PlinthError';
import { BaseList2D } from './BaseList2D';
import type { BaseMaterial } from './BaseMaterial';
import type { BaseObject } from './BaseObject';
import { DOCUMENT_ENTRIES } from '../parameters/documentParameters';
import type { BaseTag } from './BaseTag';
import { MATERIALS, OBJECTS } from './branchKinds';
import type { GeListHead } from './GeListHead';
import { History } from '../changes/History';
import type { CopyOptions } from '../edits/cloneNodes';
import { tellListeners } from '../messages/messageRouting';
import {
  type DocumentEvent,
  MSG_DOCUMENTINFO,
  MSG_MULTI_DOCUMENTCLONED,
} from '../messages/nodeMessages';
import { NodeData } from '../types/NodeData';
import { CTtake, Mbase, Obase, Tbase, Tbasedocument } from '../types/nodeIds';
import { NodeIndex } from './NodeIndex';
import { NodeType } from '../types/NodeType';
import { Selection, type SelectionMode } from './Selection';
import { Transactions } from '../changes/Transactions';
import { listTree, listWithBranches } from './walk';

const DOCUMENT_TYPE = new NodeType({
  id: Tbasedocument,
  key: 'document',
  name: 'Scene',
  icon: 'document',
  classification: Tbasedocument,
  entries: DOCUMENT_ENTRIES,
  creatable: false,
  Data: NodeData,
});

/** A scene: its objects and materials, its selection and its undo history. */
export class BaseDocument
  extends BaseList2D
  implements LinkScope<BaseList2D, BaseObject, BaseMaterial>
{
  readonly objects: GeListHead<BaseObject>;
  readonly materials: GeListHead<BaseMaterial>;
  /** @internal What a node shows changed without an edit to it. */
  readonly refreshed = new Emitter<BaseList2D>();
  /** @internal The object, with all below it, is somewhere else without an edit to it. */
  readonly moved = new Emitter<BaseObject>();
  /** @internal Rises when a node is folded, hidden or the like, so that a list knows its rows are stale. */
  bitsRevision = 0;
  /** @internal */
  readonly evaluation: Evaluation = new Evaluation(this);
  /** @internal */
  readonly index = new NodeIndex(this);
  /** @internal */
  readonly selection = new Selection(this);
  /** @internal */
  readonly transactions = new Transactions(() => {
    this.history.clear();
  });
  /** @internal */
  readonly history: History = new History(this);

  constructor() {
    super(DOCUMENT_TYPE);
    this.document = this.home = this;
    this.objects = this.getBranch(OBJECTS);
    this.materials = this.getBranch(MATERIALS);
    // First among the listeners, so that the others find every value up to date.
    this.history.applied.subscribe(() => this.evaluation.finishEdit());
  }

  /** Zero while no time is set. */
  getTime(): BaseTime {
    return BaseTime.fromSeconds(this.evaluation.readTime() ?? 0);
  }

  /** Plays the keys to this time. With null, as in a scene that has just been read, parameters have their values without keys. It is no edit. */
  setTime(time: BaseTime | null): void {
    this.evaluation.setTime(time?.get() ?? null);
  }

  /** Null for Main. */
  getCurrentTake(): BaseList2D | null {
    this.evaluation.settle(this);
    return this.evaluation.take;
  }

  /** Parameters then read as in this take, and are overridden there when set. It is no edit. */
  setCurrentTake(take: BaseList2D | null): void {
    if (take && (take.getType() !== CTtake || take.document !== this))
      throw new PlinthError('invalid-argument', `${take.describe()} is no take of this scene`);
    this.evaluation.setTake(take);
  }

  /**
   * Runs synchronous work as one undo step. If it throws, the document is left as it was.
   * A change made outside any transaction clears the history; in the editor it is refused.
   */
  transact<Result>(label: string, work: () => Result): Result {
    let result: Result | undefined;
    this.history.transact(label, () => {
      result = work();
      if (result instanceof Promise) {
        throw new PlinthError(
          'invalid-argument',
          `The transaction "${label}" must not be async: await first, then transact`,
        );
      }
    });
    return result as Result;
  }

  doUndo(): boolean {
    const isDone = this.history.undo();
    if (isDone) this.sendInfo('undo');
    return isDone;
  }

  doRedo(): boolean {
    const isDone = this.history.redo();
    if (isDone) this.sendInfo('redo');
    return isDone;
  }

  /** Sends MSG_DOCUMENTINFO to every node. */
  sendInfo(
    event: DocumentEvent,
    details: { readonly file?: Filename; readonly node?: BaseList2D } = {},
  ): void {
    tellListeners(this, { type: MSG_DOCUMENTINFO, event, doc: this, ...details });
  }

  /** The copy has no history and no selection. */
  override getClone(options?: CopyOptions): this {
    const clone = super.getClone(options);
    const originals = listWithBranches(this);
    const copies = listWithBranches(clone);
    // A whole copy saves as the same bytes.
    if (copies.length === originals.length)
      copies.forEach((copy, index) =>
        clone.index.claimStoredId(copy, originals[index]?.storedId ?? 0),
      );
    tellListeners(clone, { type: MSG_MULTI_DOCUMENTCLONED });
    return clone;
  }

  getFirstObject(): BaseObject | null {
    return this.objects.getFirst();
  }

  /** All objects at every depth, in tree order. */
  getObjects(): BaseObject[] {
    return listTree(this.objects);
  }

  getMaterials(): BaseMaterial[] {
    return this.materials.getItems();
  }

  /** After `pred` if there is one, else first under `parent`, else first in the scene. */
  insertObject(
    object: BaseObject,
    parent: BaseObject | null = null,
    pred: BaseObject | null = null,
  ): void {
    this.objects.insert(object, parent, pred);
  }

  /** After `pred`, or first. */
  insertMaterial(material: BaseMaterial, pred: BaseMaterial | null = null): void {
    this.materials.insert(material, null, pred);
  }

  /** The first object of this name. */
  searchObject(name: string): BaseObject | null {
    return this.getObjects().find((object) => object.getName() === name) ?? null;
  }

  searchMaterial(name: string): BaseMaterial | null {
    return this.getMaterials().find((material) => material.getName() === name) ?? null;
  }

  findNode(marker: number, instanceOf?: number): BaseList2D | null {
    const node = this.index.find(marker);
    return node && (instanceOf === undefined || node.isInstanceOf(instanceOf)) ? node : null;
  }

  findObject(marker: number): BaseObject | null {
    return this.findNode(marker, Obase) as BaseObject | null;
  }

  findMaterial(marker: number): BaseMaterial | null {
    return this.findNode(marker, Mbase) as BaseMaterial | null;
  }

  /** The nodes that hold a link to this one. */
  getLinkUsers(target: Pick<BaseList2D, 'marker'>): BaseList2D[] {
    return this.index.links.getUsers(target);
  }

  /** The selected objects, in tree order. */
  getActiveObjects(): BaseObject[] {
    return this.selection.list(Obase) as BaseObject[];
  }

  getActiveMaterials(): BaseMaterial[] {
    return this.selection.list(Mbase) as BaseMaterial[];
  }

  getActiveTags(): BaseTag[] {
    return this.selection.list(Tbase) as BaseTag[];
  }

  /** Selects objects, or tags, or materials; selecting one kind deselects the others. */
  setSelection(nodes: readonly BaseList2D[], mode: SelectionMode = 'replace'): void {
    this.selection.select(nodes, mode);
  }

  /** @internal */
  override createBlank(): BaseDocument {
    return new BaseDocument();
  }

  /** @internal */
  override acceptsChild(): boolean {
    return false;
  }
}
