import type { GeData } from './GeData';

const NO_IDS: number[] = [];
const NO_VALUES: GeData[] = [];
/** Short lists are copied at their exact size; `splice` would reserve room for 17 entries a node. */
const EXACT_SIZE_LIMIT = 16;

/** The storage of a container: ordered (id, value) pairs, shared between copies until one is written. */
export abstract class EntryList {
  /** @internal */
  protected ids = NO_IDS;
  /** @internal */
  protected values = NO_VALUES;
  private shared = true;

  getCount(): number {
    return this.ids.length;
  }

  /** The position of the first entry with this id, or -1. */
  findIndex(id: number): number {
    return this.ids.indexOf(id);
  }

  /** The id at a position, or -1. */
  getIndexId(index: number): number {
    return this.ids[index] ?? -1;
  }

  /** @internal */
  protected find(id: number): GeData | undefined {
    return this.valueAt(this.ids.indexOf(id));
  }

  /** @internal The engine would take an index of -1 for a property's name, and look for it slowly. */
  protected valueAt(index: number): GeData | undefined {
    return index < 0 ? undefined : this.values[index];
  }

  /** @internal */
  protected insertEntry(index: number, id: number, value: GeData): void {
    if (this.ids.length < EXACT_SIZE_LIMIT) {
      this.ids = this.ids.toSpliced(index, 0, id);
      this.values = this.values.toSpliced(index, 0, value);
      this.shared = false;
      return;
    }
    this.unshare();
    this.ids.splice(index, 0, id);
    this.values.splice(index, 0, value);
  }

  /** @internal */
  protected replaceEntry(index: number, value: GeData): void {
    this.unshare();
    this.values[index] = value;
  }

  /** @internal */
  protected removeEntry(index: number): void {
    this.unshare();
    this.ids.splice(index, 1);
    this.values.splice(index, 1);
  }

  /** @internal */
  protected shareEntries(source: EntryList): void {
    this.ids = source.ids;
    this.values = source.values;
    this.shared = source.shared = true;
  }

  /** @internal The entries as they are now; later writes leave them alone. */
  protected snapshot(): readonly [readonly number[], readonly GeData[]] {
    this.shared = true;
    return [this.ids, this.values];
  }

  /** @internal */
  protected setEntries(entries: readonly (readonly [number, GeData])[]): void {
    this.takeEntries(
      entries.map(([id]) => id),
      entries.map(([, data]) => data),
    );
  }

  /** @internal The lists are copied before they are written. */
  protected takeEntries(ids: number[], values: GeData[]): void {
    this.ids = ids;
    this.values = values;
    this.shared = true;
  }

  private unshare(): void {
    if (!this.shared) return;
    this.ids = this.ids.slice();
    this.values = this.values.slice();
    this.shared = false;
  }
}
