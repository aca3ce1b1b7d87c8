import type { DescID } from '../../../shared/description/DescID';
import { storeValue } from '../parameters/storedValues';
import type { BaseObject } from './BaseObject';
import { noteRead, staleReaders } from '../derived/dependencies';
import { BaseContainer, type ContainerOwner } from '../../../shared/data/BaseContainer';
import type { GeData } from '../../../shared/data/GeData';
import { type Plain, plainEquals, type PlainRecord } from '../../../shared/data/Plain';
import type { Description } from '../../../shared/description/Description';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from './BaseList2D';
import { currentType, holdsStaleValues } from '../types/currentType';
import { DirtyCounts } from './DirtyCounts';
import type { GeListNode } from './GeListNode';
import { HierarchyObject } from './HierarchyObject';
import { type BitControl, DIRTYFLAGS, NBIT, type NBit, STORED_BITS } from './nodeBits';
import { NodeData } from '../types/NodeData';
import { recordToState, stateToRecord } from './nodeRecord';
import type { NodeState, SavedLine } from './NodeState';
import type { NodeType } from '../types/NodeType';
import { askPlugin, isInGetHook } from '../types/pluginCalls';
import { readPrivateData, writePrivateData } from '../types/privateData';

/** What a node holds beside its container. Most have none of it. */
interface Extras {
  /** The last private data that was written or read. */
  readonly privateData: Plain;
  /** False while the plugin could not read it: its own fields are then not worth saving. */
  readonly isPrivateDataRead: boolean;
  readonly unknownValues: PlainRecord | null;
}

const NO_EXTRAS: Extras = { privateData: null, isPrivateDataRead: true, unknownValues: null };
const NO_BEHAVIOUR = new NodeData();

/** The part of a node that undo sees: its container, its bits and its plugin's instance, and how changes to them are noted. */
export abstract class StatefulNode extends HierarchyObject implements ContainerOwner {
  /** @internal */
  nodeData = NO_BEHAVIOUR;
  /** @internal */
  cachedDescription: Description | null = null;
  /** @internal */
  isFreed = false;
  /** @internal */
  nodeType: NodeType;
  /** @internal */
  readers: Set<BaseObject> | null = null;
  /** @internal By key, the values that takes, keys and drivers lay over the stored ones. */
  evaluated: Map<string, { readonly id: DescID; readonly value: GeData }> | null = null;
  /** @internal The stored values. */
  readonly data = new BaseContainer();
  /** @internal Dropped at every change of state. */
  savedLine: SavedLine | null = null;
  private bits = 0;
  private extras = NO_EXTRAS;
  private dirtyCounts: DirtyCounts | null = null;

  /** @internal */
  constructor(nodeType: NodeType) {
    super();
    this.nodeType = nodeType;
    this.data.owner = this;
  }

  private get self(): BaseList2D {
    return this as GeListNode as BaseList2D;
  }

  /**
   * The node's own container. It holds only what differs from the defaults, and reads the rest as them.
   * In a hook whose name starts with `get`, it has the values of the current take and time.
   */
  getDataInstance(): BaseContainer {
    this.checkAlive();
    this.noteRead();
    if (!this.evaluated || !isInGetHook()) return this.data;
    const shown = this.data.getClone();
    for (const { id, value } of this.evaluated.values()) storeValue(shown, id, value);
    shown.owner = {
      containerWillChange: () => undefined,
      containerChanged: () => undefined,
      getDefaultData: (id) => this.getDefaultData(id),
    };
    return shown;
  }

  getNBit(bit: NBit): boolean {
    return (this.bits & bit) !== 0;
  }

  changeNBit(bit: NBit, control: BitControl): void {
    this.checkAlive();
    const bits =
      control === 'set'
        ? this.bits | bit
        : control === 'clear'
          ? this.bits & ~bit
          : this.bits ^ bit;
    if (bits === this.bits) return;
    if (bit & STORED_BITS) this.containerWillChange();
    this.bits = bits;
    this.bitsChanged();
  }

  /** A locked node cannot be taken out of its place. */
  setLocking(isLocked: boolean): void {
    this.changeNBit(NBIT.LOCKED, isLocked ? 'set' : 'clear');
  }

  override isLocked(): boolean {
    return this.getNBit(NBIT.LOCKED);
  }

  /** A count that rises with each change of these kinds. Compare it with an earlier one. */
  getDirty(flags: number = DIRTYFLAGS.ALL): number {
    this.noteRead();
    return (this.dirtyCounts ??= new DirtyCounts()).sum(flags);
  }

  /** Says that something changed which the container did not see, so that caches and panels follow. */
  setDirty(flags: number): void {
    this.noteChange(flags);
    this.document?.refreshed.emit(this.self);
  }

  /** @internal */
  noteChange(flags: number): void {
    this.raiseDirty(flags);
    if (flags !== DIRTYFLAGS.SELECT) staleReaders(this);
  }

  /** @internal */
  protected raiseDirty(flags: number): void {
    this.dirtyCounts?.raise(flags);
    if (flags !== DIRTYFLAGS.SELECT) this.cachedDescription = null;
  }

  /** @internal */
  noteRead(): void {
    noteRead(this);
  }

  /**
   * @internal Makes the plugin's instance and lets it set its starting values. A node that is about to be
   * filled from a file or an original `isRefilled`, and does not keep the tags or children that `init` adds.
   */
  start({ isRefilled = false } = {}): this {
    const { self, nodeType } = this;
    this.nodeData = askPlugin(self, 'constructor', () => new nodeType.spec.Data()) ?? NO_BEHAVIOUR;
    if (!this.nodeData.init) return this;
    // Starting values are no edit, and a running document must not record or refuse them.
    const init = (): void => askPlugin(self, 'init', () => this.nodeData.init?.(self));
    const members = (): GeListNode[] =>
      [this, ...this.branches].flatMap((list: GeListNode) => list.getChildren());
    const before = new Set(members());
    if (this.home) this.home.transactions.unrecorded(init);
    else init();
    if (isRefilled) for (const member of members()) if (!before.has(member)) member.unlink();
    for (const [id] of this.data) nodeType.initialIds.add(id);
    return this;
  }

  /** @internal */
  captureState(): NodeState {
    const written =
      this.extras.isPrivateDataRead && !this.isFreed ? writePrivateData(this.self) : undefined;
    if (written !== undefined) this.extras = { ...this.extras, privateData: written };
    const { privateData, unknownValues } = this.extras;
    return {
      type: this.nodeType,
      data: this.data.getClone(),
      bits: this.bits & STORED_BITS,
      privateData,
      unknownValues,
      savedLine: this.savedLine,
    };
  }

  /** @internal Unrecorded. A state from before a plugin was reloaded is carried over by its keys. */
  restoreState(given: NodeState): void {
    this.savedLine = null;
    const fits = given.type === this.nodeType && !holdsStaleValues(given.data, given.unknownValues);
    const state = fits
      ? given
      : recordToState(
          this.nodeType,
          stateToRecord(given),
          this.self.createBlank().getDataInstance(),
        );
    const { privateData, unknownValues, bits } = state;
    const needsReading =
      privateData !== null &&
      !this.isFreed &&
      !plainEquals(privateData, writePrivateData(this.self));
    this.data.restore(state.data);
    const isPrivateDataRead = !needsReading || readPrivateData(this.self, privateData);
    this.extras =
      privateData === null && unknownValues === null
        ? NO_EXTRAS
        : { privateData, isPrivateDataRead, unknownValues };
    if (needsReading) this.noteChange(DIRTYFLAGS.DATA);
    if (bits === (this.bits & STORED_BITS)) return;
    this.bits = (this.bits & ~STORED_BITS) | bits;
    this.bitsChanged();
  }

  /** @internal Gives a new instance to a node that undo brings back after it was freed, or whose plugin was reloaded. */
  renew(): boolean {
    const type = currentType(this.nodeType);
    if (
      !this.isFreed &&
      type === this.nodeType &&
      !holdsStaleValues(this.data, this.extras.unknownValues)
    )
      return false;
    const state = this.captureState();
    this.release();
    this.isFreed = false;
    this.nodeType = type;
    this.data.restore(new BaseContainer());
    this.start({ isRefilled: true }).restoreState(state);
    this.noteChange(DIRTYFLAGS.ALL);
    return true;
  }

  /** @internal Ends the plugin's instance. Its saved fields are kept, in case undo brings the node back. */
  release(): void {
    if (this.isFreed) return;
    if (this.nodeData.write) this.captureState();
    askPlugin(this.self, 'free', () => this.nodeData.free?.(this.self));
    this.nodeData = NO_BEHAVIOUR;
    this.isFreed = true;
  }

  /** @internal Nothing watches a plugin's own fields, so their state is noted before it gets the chance to change them. */
  willChangePrivateData(): void {
    if (this.nodeData.write && this.home?.transactions.isOpen) this.containerWillChange();
  }

  /** @internal */
  override checkAlive(): void {
    if (this.isFreed)
      throw new PlinthError(
        'freed',
        `This ${this.nodeType.spec.name} was freed and cannot be used any more`,
      );
  }

  /** @internal */
  containerWillChange(): void {
    this.home?.transactions.willEdit(this.self);
    this.savedLine = null;
  }

  /** @internal */
  containerChanged(id: number): void {
    this.noteChange(DIRTYFLAGS.DATA);
    this.document?.index.links.update(this.self);
    this.document?.evaluation.noteEdit(this.self, id);
  }

  /** @internal A value reads differently, though the container is as it was. */
  valueChanged(id: number): void {
    this.containerChanged(id);
    this.document?.refreshed.emit(this.self);
  }

  /** @internal */
  getDefaultData(id: number): GeData {
    return this.nodeType.getDefaultData(id);
  }

  private bitsChanged(): void {
    if (!this.document) return;
    this.document.bitsRevision++;
    this.document.refreshed.emit(this.self);
  }
}
