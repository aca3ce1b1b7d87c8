import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { readStored } from '../../scene/parameters/parameterAccess';
import { ID_USERDATA_DESCRIPTION } from '../../scene/parameters/userData';
import { CTclip } from '../../scene/types/nodeIds';
import { isInfluence } from '../influences';
import type { DriverGraph } from './DriverGraph';
import type { DriverStep } from './DriverStep';
import type { Evaluation } from './Evaluation';
import { planSlots, type Slot } from './Slot';

const FRAME_RATE_ID = DOCUMENT.frameRate.id.at(0).id;

/** The slots that are in effect in a document: which are stale, and giving their values to the nodes. */
export class LiveSlots {
  private readonly slots = new Map<BaseList2D, Slot[]>();
  private readonly timed = new Set<Slot>();
  private readonly unplanned = new Set<BaseList2D>();
  private readonly staleSlots = new Set<Slot>();
  private readonly graph: DriverGraph;
  private isPublishing = false;

  constructor(
    private readonly doc: BaseDocument,
    private readonly state: Pick<Evaluation, 'chain' | 'graph' | 'moment'>,
  ) {
    this.graph = state.graph;
  }

  find(node: BaseList2D, { root }: DescEntry): Slot | undefined {
    return this.slots.get(node)?.find((slot) => slot.root.key === root.key);
  }

  replan(host: BaseList2D | null): void {
    if (host?.document === this.doc) this.unplanned.add(host);
  }

  staleTimed(): void {
    for (const slot of this.timed) this.staleSlots.add(slot);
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

  noteMove(node: BaseList2D): void {
    if (isInfluence(node)) this.replan(node.getParent());
    this.noteClip(node);
    this.graph.staleReaders(node);
    if (node.document === this.doc) return;
    this.unplanned.delete(node);
    if (this.slots.has(node)) this.adopt(node, []);
  }

  hasWork(node: BaseList2D | undefined): boolean {
    return this.unplanned.size + this.staleSlots.size > 0 || this.graph.hasWork(node);
  }

  /** One round, which may leave work for another. */
  workOut(only: BaseList2D | undefined): void {
    for (const host of drain(this.unplanned)) this.adopt(host, planSlots(host, this.state.chain));
    for (const slot of drain(this.staleSlots)) {
      if (this.publish(slot.host, slot.root, slot.compose(this.state.moment)))
        this.graph.staleReaders(slot.host, slot.root.key);
      for (const driver of slot.drivers) this.graph.stale.add(driver);
    }
    this.graph.run((driver, isStuck) => this.updateDriver(driver, isStuck), only);
  }

  private updateDriver(driver: DriverStep, isStuck: boolean): boolean {
    const { host, entry, problem } = driver;
    const slot = this.find(host, entry);
    if (!slot) return false;
    const below = (): GeData => entry.readFrom(slot.compose(this.state.moment, driver));
    if (isStuck) driver.fail('it is in a cycle, or depends on one');
    else driver.update(this.doc, this.state.moment, below);
    if (driver.problem !== problem) this.doc.refreshed.emit(host);
    return this.publish(host, slot.root, slot.compose(this.state.moment));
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

  private noteClip(node: BaseList2D): void {
    if (node.getType() !== CTclip) return;
    for (const track of this.doc.getLinkUsers(node)) this.replan(track.getParent());
  }
}

function drain<Item>(set: Set<Item>): Item[] {
  const items = [...set];
  set.clear();
  return items;
}
