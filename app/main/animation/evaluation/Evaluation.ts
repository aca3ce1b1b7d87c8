import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { Emitter } from '../../../shared/Emitter';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { noteRead, readFor, type Source, staleReaders } from '../../scene/derived/dependencies';
import { CTtake } from '../../scene/types/nodeIds';
import { MSG_ANIMATE, MSG_TAKECHANGED } from '../../scene/messages/nodeMessages';
import type { SetOptions } from '../../scene/parameters/parameterAccess';
import { DriverGraph } from './DriverGraph';
import { isInfluence, keyOf } from '../influences';
import { routeWrite } from '../routeWrite';
import { followKey } from '../followKey';
import { LiveSlots } from './LiveSlots';
import type { Slot } from './Slot';
import type { Moment } from './Step';
import { influencesIn, takeChain } from '../takes/takes';

/** A Description that depends on the values it describes could go round for ever. */
const MOST_ROUNDS = 64;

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
  private readonly slots: LiveSlots;
  private readonly clock: Source = { readers: null };
  private isChainStale = false;
  private isSettling = false;

  constructor(private readonly doc: BaseDocument) {
    this.graph = new DriverGraph(doc);
    this.slots = new LiveSlots(doc, this);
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

  slotOf(node: BaseList2D, entry: DescEntry): Slot | undefined {
    this.settle(node);
    return this.slots.find(node, entry);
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
    this.slots.replan(host);
  }

  noteEdit(node: BaseList2D, id: number): void {
    this.slots.noteEdit(node, id);
  }

  /** The node has entered the document or left it. */
  noteMove(node: BaseList2D, isNewcomer: boolean): void {
    const isRouted = this.take !== null || this.isAutoKeying;
    if (isNewcomer && isRouted && this.doc.transactions.isOpen) this.newcomers.add(node);
    if (node.getType() === CTtake) this.isChainStale = true;
    this.slots.noteMove(node);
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
    return this.isChainStale || this.slots.hasWork(node);
  }

  private workOneRound(only: BaseList2D | undefined): void {
    if (this.isChainStale) this.followTakes();
    this.slots.workOut(only);
  }

  private visit(moment: Moment): void {
    this.moment = moment;
    this.slots.staleTimed();
    staleReaders(this.clock);
    this.settle();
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
