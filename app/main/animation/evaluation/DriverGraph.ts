import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { CTclip } from '../../scene/types/nodeIds';
import type { DriverSource } from '../drivers/drivers';
import type { DriverStep } from './DriverStep';
import { overlaps } from '../influences';
import { RankQueue } from './RankQueue';

/** Tells whether the value changed, which makes the driver's readers stale. */
type Update = (driver: DriverStep, isStuck: boolean) => boolean;

/** Which driver reads which, and which of them must be worked out again. */
export class DriverGraph {
  readonly stale = new Set<DriverStep>();
  /** By the marker of the node that they read, so that they still wait for one that is deleted. */
  private readonly readers = new Map<number, Set<DriverStep>>();
  private readonly byHost = new Map<number, Set<DriverStep>>();
  /** In a cycle, or behind one. */
  private readonly stuck = new Set<DriverStep>();
  /** Stale too, but left until something reads them. */
  private readonly putOff = new RankQueue<DriverStep>();
  /** These can change values that the graph does not see them change, so nothing may be put off. */
  private readonly farReaching = new Set<DriverStep>();
  private areRanksStale = false;

  constructor(private readonly doc: BaseDocument) {}

  add(driver: DriverStep): void {
    for (const source of driver.sources) file(this.readers, this.markerOf(source), driver);
    file(this.byHost, driver.host.marker, driver);
    this.stale.add(driver);
    const { host } = driver;
    if (host.getType() === CTclip || host.nodeData.getDParameter) this.farReaching.add(driver);
    this.rank(driver);
    this.areRanksStale ||= this.readersOf(driver).some(({ rank }) => rank <= driver.rank);
  }

  remove(driver: DriverStep): void {
    for (const source of driver.sources) unfile(this.readers, this.markerOf(source), driver);
    unfile(this.byHost, driver.host.marker, driver);
    for (const reader of this.readersOf(driver)) this.stale.add(reader);
    this.stale.delete(driver);
    this.stuck.delete(driver);
    this.putOff.delete(driver);
    this.farReaching.delete(driver);
  }

  /** With `key`, only those that read that parameter. */
  staleReaders(node: BaseList2D, key?: string): void {
    for (const reader of this.readers.get(node.marker) ?? [])
      if (key === undefined || this.reads(reader, node, key)) this.stale.add(reader);
  }

  /** Whether `run` has anything to do. */
  hasWork(node?: BaseList2D): boolean {
    return this.stale.size > 0 || (!this.putOff.isEmpty && this.putOff.hasUpTo(this.reachOf(node)));
  }

  /** Visits the stale drivers, sources first. With a node, it may stop once that node's values are right. */
  run(update: Update, node?: BaseList2D): void {
    if (this.areRanksStale || this.stuck.size > 0) {
      this.sortAndRun(update);
      return;
    }
    const { putOff } = this;
    for (const driver of this.stale) putOff.add(driver);
    this.stale.clear();
    for (const driver of putOff.takeUpTo(this.reachOf(node)))
      if (update(driver, false)) for (const reader of this.readersOf(driver)) putOff.add(reader);
  }

  /** The highest rank that the node's values can depend on. */
  private reachOf(node: BaseList2D | undefined): number {
    if (!node || this.farReaching.size > 0) return Infinity;
    let reach = -1;
    for (const { rank } of this.byHost.get(node.marker) ?? []) reach = Math.max(reach, rank);
    return reach;
  }

  private rank(driver: DriverStep): void {
    driver.rank = this.sourcesOf(driver).reduce((most, { rank }) => Math.max(most, rank + 1), 0);
  }

  /** Goes through all that follows from the stale drivers, to rank it and to find cycles. */
  private sortAndRun(update: Update): void {
    const due = new Set([...this.stale, ...this.putOff.takeUpTo(Infinity)]);
    this.areRanksStale = false;
    this.stale.clear();
    const readers = new Map<DriverStep, DriverStep[]>();
    const waiting = new Map([...due].map((driver) => [driver, 0]));
    for (const [driver] of waiting) {
      readers.set(driver, this.readersOf(driver));
      for (const reader of readers.get(driver) ?? [])
        waiting.set(reader, (waiting.get(reader) ?? 0) + 1);
    }
    const ready = [...waiting].filter(([, count]) => count === 0).map(([driver]) => driver);
    for (const driver of ready) {
      waiting.delete(driver);
      this.rank(driver);
      const isStuck =
        this.stuck.size > 0 && this.sourcesOf(driver).some((source) => this.stuck.has(source));
      const wasStuck = this.stuck.delete(driver);
      if (isStuck) this.stuck.add(driver);
      const hasChanged = (due.has(driver) || wasStuck || isStuck) && update(driver, isStuck);
      for (const reader of readers.get(driver) ?? []) {
        if (hasChanged) due.add(reader);
        const count = (waiting.get(reader) ?? 0) - 1;
        waiting.set(reader, count);
        if (count === 0) ready.push(reader);
      }
    }
    for (const [driver] of waiting) {
      this.stuck.add(driver);
      update(driver, true);
    }
  }

  /** The shortest way from a driver through its sources back to it, or null. */
  findCycle(start: DriverStep): DriverStep[] | null {
    if (!this.stuck.has(start)) return null;
    const cameFrom = new Map(this.sourcesOf(start).map((source) => [source, start]));
    for (const [driver] of cameFrom)
      for (const source of this.sourcesOf(driver))
        if (!cameFrom.has(source)) cameFrom.set(source, driver);
    if (!cameFrom.has(start)) return null;
    const path = [start];
    for (let at = cameFrom.get(start); at && at !== start; at = cameFrom.get(at)) path.push(at);
    return [start, ...path.reverse()];
  }

  private readersOf({ host, entry }: DriverStep): DriverStep[] {
    const readers = this.readers.get(host.marker) ?? [];
    return [...readers].filter((reader) => this.reads(reader, host, entry.key));
  }

  private sourcesOf({ sources }: DriverStep): DriverStep[] {
    return sources.flatMap((source) =>
      [...(this.byHost.get(this.markerOf(source)) ?? [])].filter(({ entry }) =>
        overlaps(entry.key, source.key),
      ),
    );
  }

  private reads({ sources }: DriverStep, node: BaseList2D, key: string): boolean {
    return sources.some(
      (source) => this.markerOf(source) === node.marker && overlaps(source.key, key),
    );
  }

  private markerOf({ node }: DriverSource): number {
    return (node ?? this.doc).marker;
  }
}

function file(index: Map<number, Set<DriverStep>>, marker: number, driver: DriverStep): void {
  index.set(marker, (index.get(marker) ?? new Set<DriverStep>()).add(driver));
}

function unfile(index: Map<number, Set<DriverStep>>, marker: number, driver: DriverStep): void {
  index.get(marker)?.delete(driver);
  if (index.get(marker)?.size === 0) index.delete(marker);
}
