import { PlinthError } from '../../../shared/PlinthError';
import { OBJECTS } from '../../scene/nodes/branchKinds';
import type { Json } from '../plinth/layout';
import type { JsonRecord } from '../plinth/NodeLines';
import type { Step } from './journalFormat';

const DOCUMENT = 'document';

interface List {
  first: Entry | null;
  last: Entry | null;
}

class Entry {
  /** By the key of a branch; the children are under `undefined`. */
  lists: Map<Json | undefined, List> | null = null;
  list: List | null = null;
  pred: Entry | null = null;
  next: Entry | null = null;

  constructor(public record: JsonRecord | null) {}

  link(list: List, pred: Entry | null): void {
    this.list = list;
    this.pred = pred;
    this.next = pred ? pred.next : list.first;
    if (pred) pred.next = this;
    else list.first = this;
    if (this.next) this.next.pred = this;
    else list.last = this;
  }

  unlink(): void {
    const { list, pred, next } = this;
    if (!list) return;
    if (pred) pred.next = next;
    else list.first = next;
    if (next) next.pred = pred;
    else list.last = pred;
    this.list = this.pred = this.next = null;
  }
}

/** A scene as the lines of its file. It needs no plugin, so the data of one that is missing passes through. */
export class RecordTree {
  private readonly root = new Entry(null);
  private readonly entries = new Map<Json | undefined, Entry>();

  apply(step: Step): void {
    if ('remove' in step) this.entries.get(step.remove)?.unlink();
    else if ('place' in step) this.insert(step.place, step.after);
    else if ('add' in step) this.add(step.add);
    else if (step.set.type === DOCUMENT) this.add(step.set);
    else this.find(step.set.id).record = step.set;
  }

  /** Last in its list. */
  add(record: JsonRecord): void {
    if (record.type === DOCUMENT) {
      this.root.record = record;
      this.entries.set(record.id, this.root);
    } else {
      this.insert(record, 'last');
    }
  }

  /** Parents before what they hold, as a file has them. */
  list(): JsonRecord[] {
    const records: JsonRecord[] = [];
    const pending = [this.root];
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      if (entry.record) records.push(entry.record);
      for (const list of entry.lists?.values() ?? []) {
        for (let member = list.last; member; member = member.pred) pending.push(member);
      }
    }
    return records;
  }

  /** The node starts empty: all that it holds follows it. */
  private insert(record: JsonRecord, after: number | null | 'last'): void {
    const holder = record.parent === undefined ? this.root : this.find(record.parent);
    const key = record.branch ?? (holder === this.root ? OBJECTS : undefined);
    holder.lists ??= new Map();
    const list = holder.lists.get(key) ?? { first: null, last: null };
    holder.lists.set(key, list);
    this.entries.get(record.id)?.unlink();
    const pred = after === 'last' ? list.last : after === null ? null : this.find(after);
    if (pred && pred.list !== list)
      throw new PlinthError('damaged', `an edit puts a node after ${after}, which is elsewhere`);
    const entry = new Entry(record);
    entry.link(list, pred);
    this.entries.set(record.id, entry);
  }

  private find(id: Json | undefined): Entry {
    const entry = this.entries.get(id);
    if (entry) return entry;
    throw new PlinthError('damaged', `an edit names the unknown node ${JSON.stringify(id)}`);
  }
}
