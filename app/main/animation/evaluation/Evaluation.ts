import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { Emitter } from '../../../shared/Emitter';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { noteRead, readFor, type Source, staleReaders } from '../../scene/derived/dependencies';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { CTclip, CTtake } from '../../scene/types/nodeIds';
import { MSG_ANIMATE, MSG_TAKECHANGED } from '../../scene/messages/nodeMessages';
import { readStored, type SetOptions } from '../../scene/parameters/parameterAccess';
import { ID_USERDATA_DESCRIPTION } from '../../scene/parameters/userData';
import { DriverGraph } from './DriverGraph';
import type { DriverStep } from './DriverStep';
import { isInfluence, keyOf } from '../influences';
import { routeWrite } from '../routeWrite';
import { followKey } from '../followKey';
import { planSlots, type Slot } from './Slot';
import type { Moment } from './Step';
import { influencesIn, takeChain } from '../takes/takes';

/** A Description that depends on the values it describes could go round for ever. */
const MOST_ROUNDS = 64;
const FRAME_RATE_ID = DOCUMENT.frameRate.id.at(0).id;

/**
 * Lays takes, keys and drivers over a document's stored values. Changes are noted as they come, and worked
 * out before the next read. Containers are never written, so nothing here is an edit.
 */
export class Evaluation {
  /** The time, the current take or auto-key changed. */
  readonly stateChanged = new Emitter();
  readonly graph: DriverGraph;
  /** A new object for each time that is set. */
  moment: Moment = { time: null };
  /** From the take under Main down to the current one. */
  chain: readonly BaseList2D[] = [];
  isAutoKeying = false;
  /** Nodes that the running edit has made. Their starting values belong to Main. */
  readonly newcomers = new Set<BaseList2D>();
  private readonly slots = new Map<BaseList2D, Slot[]>();
  private readonly timed = new Set<Slot>();
  private readonly unplanned = new Set<BaseList2D>();
  private readonly staleSlots = new Set<Slot>();
  private readonly clock: Source = { readers: null };
  private isChainStale = false;
  private isSettling = false;
  private isPublishing = false;

  constructor(private readonly doc: BaseDocument) {
    this.graph = new DriverGraph(doc);
  }

  get take(): BaseList2D | null {
    return this.chain.at(-1) ?? null;
  }

  readTime(): number | null {
    noteRead(this.clock);
    return this.moment.time;
  }

  setTime(time: number | null): void {
    if (time === this.moment.time) return;
    this.visit({ time });
    for (const node of [...this.doc.index.listeners]) node.message({ type: MSG_ANIMATE });
    this.stateChanged.emit();
  }

  /** Runs work on the values without keys, and comes back to the same moment, with what was held there. */
  atRest<Result>(work: () => Result): Result {
    return this.at(null, work);
  }

  /** The same for any time. Nobody is told that the time has changed. */
  at<Result>(time: number | null, work: () => Result): Result {
    const { moment } = this;
    this.visit({ time });
    try {
      return work();
    } finally {
      this.visit(moment);
    }
  }

  setTake(take: BaseList2D | null): void {
    this.settle();
    if (take === this.take) return;
    const changed = this.useChain(takeChain(take));
    this.settle();
    const hosts = new Set<BaseList2D>();
    for (const influence of changed) {
      const host = influence.getParent();
      const descId = host?.nodeData.message && host.getDescription().find(keyOf(influence))?.id;
      if (!host || !descId) continue;
      hosts.add(host);
      host.message({ type: MSG_TAKECHANGED, take, descId });
    }
    for (const host of hosts) host.message({ type: MSG_TAKECHANGED, take, descId: null });
    this.stateChanged.emit();
  }

  setAutoKeying(isOn: boolean): void {
    this.isAutoKeying = isOn;
    this.stateChanged.emit();
  }

  slotOf(node: BaseList2D, { root }: DescEntry): Slot | undefined {
    this.settle(node);
    return this.slots.get(node)?.find((slot) => slot.root.key === root.key);
  }

  /** Sends an edit to the take, the key or the container that it belongs in. False if that is plainly the container. */
  write(
    node: BaseList2D,
    entry: DescEntry,
    whole: GeData,
    options: SetOptions,
    store: (whole: GeData) => void,
  ): boolean {
    if (isInfluence(node) || (!this.take && !this.isAutoKeying && !node.evaluated)) return false;
    routeWrite(this, node, entry, whole, options, store);
    return true;
  }

  /** A parameter of the node has a new key, or with null is gone. */
  followKey(node: BaseList2D, oldKey: string, newKey: string | null): void {
    followKey(node, oldKey, newKey);
  }

  replan(host: BaseList2D | null): void {
    if (host?.document === this.doc) this.unplanned.add(host);
  }

  noteEdit(node: BaseList2D, id: number): void {
    if (this.isPublishing) return;
    if (isInfluence(node)) this.replan(node.getParent());
    this.noteClip(node);
    if (node === this.doc && id === FRAME_RATE_ID) this.staleTimed();
    this.graph.staleReaders(node);
    const isRedescribed = id === ID_USERDATA_DESCRIPTION || 'getDDescription' in node.nodeData;
    if (isRedescribed && node.branches.length > 0) this.replan(node);
    for (const slot of this.slots.get(node) ?? []) this.staleSlots.add(slot);
  }

  /** The node has entered the document or left it. */
  noteMove(node: BaseList2D, isNewcomer: boolean): void {
    const isRouted = this.take !== null || this.isAutoKeying;
    if (isNewcomer && isRouted && this.doc.transactions.isOpen) this.newcomers.add(node);
    if (node.getType() === CTtake) this.isChainStale = true;
    if (isInfluence(node)) this.replan(node.getParent());
    this.noteClip(node);
    this.graph.staleReaders(node);
    if (node.document === this.doc) return;
    this.unplanned.delete(node);
    if (this.slots.has(node)) this.adopt(node, []);
  }

  finishEdit(): void {
    this.newcomers.clear();
    this.settle();
  }

  /** For many changes that read no evaluated value: each would otherwise look through all that follows from it. */
  withoutSettling(work: () => void): void {
    const { isSettling } = this;
    this.isSettling = true;
    try {
      work();
    } finally {
      this.isSettling = isSettling;
    }
  }

  /**
   * Inside an edit, `node` limits it to what that node's parameters need. An edit to every link of a chain of drivers
   * would otherwise work out the rest of the chain for each.
   */
  settle(node?: BaseList2D): void {
    if (this.isSettling || !this.hasWork(node)) return;
    const only = this.doc.transactions.isOpen ? node : undefined;
    this.isSettling = true;
    try {
      readFor(null, () => {
        for (let round = 0; round < MOST_ROUNDS && this.hasWork(only); round++)
          this.workOneRound(only);
      });
    } finally {
      this.isSettling = false;
    }
  }

  private hasWork(node: BaseList2D | undefined): boolean {
    const count = this.unplanned.size + this.staleSlots.size;
    return count > 0 || this.isChainStale || this.graph.hasWork(node);
  }

  private workOneRound(only: BaseList2D | undefined): void {
    if (this.isChainStale) this.followTakes();
    for (const host of drain(this.unplanned)) this.adopt(host, planSlots(host, this.chain));
    for (const slot of drain(this.staleSlots)) {
      if (this.publish(slot.host, slot.root, slot.compose(this.moment)))
        this.graph.staleReaders(slot.host, slot.root.key);
      for (const driver of slot.drivers) this.graph.stale.add(driver);
    }
    this.graph.run((driver, isStuck) => this.updateDriver(driver, isStuck), only);
  }

  private updateDriver(driver: DriverStep, isStuck: boolean): boolean {
    const { host, entry, problem } = driver;
    const slot = this.slotOf(host, entry);
    if (!slot) return false;
    const below = (): GeData => entry.readFrom(slot.compose(this.moment, driver));
    if (isStuck) driver.fail('it is in a cycle, or depends on one');
    else driver.update(this.doc, this.moment, below);
    if (driver.problem !== problem) this.doc.refreshed.emit(host);
    return this.publish(host, slot.root, slot.compose(this.moment));
  }

  private adopt(host: BaseList2D, slots: Slot[]): void {
    for (const old of this.slots.get(host) ?? []) {
      this.timed.delete(old);
      this.staleSlots.delete(old);
      for (const driver of old.drivers) this.graph.remove(driver);
      const isKept = slots.some(({ root }) => root.key === old.root.key);
      if (!isKept && this.publish(host, old.root, null))
        this.graph.staleReaders(host, old.root.key);
    }
    if (slots.length > 0) this.slots.set(host, slots);
    else this.slots.delete(host);
    for (const slot of slots) {
      this.staleSlots.add(slot);
      for (const driver of slot.drivers) this.graph.add(driver);
      const hasTrack = slot.steps.some(({ kind }) => kind === 'track');
      if (hasTrack || slot.drivers.some(({ usesTime }) => usesTime)) this.timed.add(slot);
    }
  }

  /** Null gives the stored value back. Tells whether what is read has changed. */
  private publish(node: BaseList2D, root: DescEntry, value: GeData | null): boolean {
    const { key, id } = root;
    const before = node.evaluated?.get(key)?.value ?? readStored(node, root);
    if (value) (node.evaluated ??= new Map()).set(key, { id, value });
    else if (node.evaluated?.delete(key) && node.evaluated.size === 0) node.evaluated = null;
    if (before.equals(value ?? readStored(node, root))) return false;
    this.isPublishing = true;
    try {
      node.valueChanged(id.at(0).id);
    } finally {
      this.isPublishing = false;
    }
    this.noteClip(node);
    // What a plugin works out from this value may have changed with it.
    if (node.nodeData.getDParameter) this.graph.staleReaders(node);
    return true;
  }

  private visit(moment: Moment): void {
    this.moment = moment;
    this.staleTimed();
    staleReaders(this.clock);
    this.settle();
  }

  private staleTimed(): void {
    for (const slot of this.timed) this.staleSlots.add(slot);
  }

  private noteClip(node: BaseList2D): void {
    if (node.getType() !== CTclip) return;
    for (const track of this.doc.getLinkUsers(node)) this.replan(track.getParent());
  }

  /** The current take may have been moved, or deleted: then the nearest one above it that is left takes over. */
  private followTakes(): void {
    this.isChainStale = false;
    const before = this.take;
    this.useChain(takeChain(this.chain.findLast((take) => take.document === this.doc) ?? null));
    if (this.take !== before) this.stateChanged.emit();
  }

  /** Returns the influences that come or go. */
  private useChain(chain: readonly BaseList2D[]): BaseList2D[] {
    let shared = 0;
    while (shared < chain.length && chain[shared] === this.chain[shared]) shared++;
    const changed = [...this.chain.slice(shared), ...chain.slice(shared)].flatMap((take) =>
      influencesIn(take, this.doc),
    );
    this.chain = chain;
    for (const influence of changed) this.replan(influence.getParent());
    return changed;
  }
}

function drain<Item>(set: Set<Item>): Item[] {
  const items = [...set];
  set.clear();
  return items;
}
