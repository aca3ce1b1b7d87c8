import { type DataType, defineDataType, expected } from './DataType';
import { DA_CONTAINER, DA_VOID } from './dataTypeIds';
import { GeData } from './GeData';
import { isPlainArray, type Plain } from './Plain';
import { TypedAccess } from './TypedAccess';

/** Told of every write, which is how a node's edits reach undo however they are made. */
export interface ContainerOwner {
  containerWillChange(): void;
  containerChanged(id: number): void;
  /** What an id reads as while the container holds no entry for it. */
  getDefaultData(id: number): GeData;
}

/** An id of its own and an ordered list of (id, value) entries. Ids may repeat. */
export class BaseContainer extends TypedAccess implements Iterable<[number, GeData]> {
  /** @internal */
  owner: ContainerOwner | null = null;
  private dirty = 0;

  constructor(private id = 0) {
    super();
  }

  getId(): number {
    return this.id;
  }

  setId(id: number): void {
    if (id === this.id) return;
    this.owner?.containerWillChange();
    this.id = id;
    this.changed(-1);
  }

  /** Rises with every change. */
  getDirty(): number {
    return this.dirty;
  }

  getData(id: number): GeData {
    return this.peek(id).getClone();
  }

  getIndexData(index: number): GeData | null {
    return this.values[index]?.getClone() ?? null;
  }

  /** Overwrites the first entry with this id, or appends one. */
  setData(id: number, data: GeData): void {
    const index = this.ids.indexOf(id);
    const current = this.values[index];
    if (!current) {
      this.insData(id, data);
    } else if (!current.equals(data)) {
      this.owner?.containerWillChange();
      this.replaceEntry(index, this.adopt(id, data));
      this.changed(id);
    }
  }

  /** Appends an entry even if the id is taken. */
  insData(id: number, data: GeData): void {
    this.owner?.containerWillChange();
    this.insertEntry(this.ids.length, id, this.adopt(id, data));
    this.changed(id);
  }

  /** Removes the first entry with this id, and tells whether there was one. */
  removeData(id: number): boolean {
    return this.removeIndex(this.ids.indexOf(id));
  }

  removeIndex(index: number): boolean {
    const id = this.ids[index];
    if (id === undefined) return false;
    this.owner?.containerWillChange();
    this.removeEntry(index);
    this.changed(id);
    return true;
  }

  /** Removes every entry; the container keeps its own id. */
  flushAll(): void {
    new BaseContainer(this.id).copyTo(this);
  }

  /** A copy of a sub-container, or an empty one. */
  getContainer(id: number): BaseContainer {
    return this.getData(id).get(containerType);
  }

  /** The sub-container itself: writing to it changes this container. */
  getContainerInstance(id: number): BaseContainer | null {
    const data = this.values[this.ids.indexOf(id)];
    return data?.dataType === containerType ? data.get(containerType) : null;
  }

  setContainer(id: number, container: BaseContainer): void {
    this.setData(id, GeData.of(containerType, container));
  }

  /** The source wins for each id that it holds; the rest stays. */
  mergeContainer(source: BaseContainer): void {
    for (const [id, data] of source) this.setData(id, data);
  }

  getClone(): BaseContainer {
    const clone = new BaseContainer();
    clone.assign(this);
    return clone;
  }

  /** Replaces the target's id and entries. */
  copyTo(target: BaseContainer): void {
    if (target.equals(this)) return;
    target.owner?.containerWillChange();
    target.restore(this);
  }

  /** @internal `copyTo` in reverse and without announcing it first, for undo. */
  restore(source: BaseContainer): void {
    const changedIds = this.differingIds(source);
    this.assign(source);
    this.dirty++;
    for (const id of changedIds) this.owner?.containerChanged(id);
  }

  /** @internal The ids whose entries differ; -1 stands for a change of order or of the own id. */
  differingIds(other: BaseContainer): number[] {
    const ids = [...new Set([...this.ids, ...other.ids])].filter((id) => {
      const [mine, theirs] = [this.values[this.findIndex(id)], other.values[other.findIndex(id)]];
      return !mine || !theirs || !mine.equals(theirs);
    });
    return ids.length > 0 || this.equals(other) ? ids : [-1];
  }

  /** @internal The stored values without copies, for reading only. */
  get storedValues(): readonly GeData[] {
    return this.values;
  }

  /** True when the own id and all entries match, in order. */
  equals(other: BaseContainer): boolean {
    return (
      this.id === other.id &&
      this.ids.length === other.ids.length &&
      this.ids.every((id, index) => id === other.ids[index]) &&
      other.values.every((data, index) => this.values[index]?.equals(data))
    );
  }

  *[Symbol.iterator](): Iterator<[number, GeData]> {
    for (const [index, data] of this.values.entries()) {
      yield [this.getIndexId(index), data.getClone()];
    }
  }

  protected peek(id: number): GeData {
    return this.values[this.ids.indexOf(id)] ?? this.owner?.getDefaultData(id) ?? GeData.NIL;
  }

  private assign(source: BaseContainer): void {
    this.id = source.id;
    this.shareEntries(source);
    this.values.forEach((data, index) => {
      // A sub-container can be written through its instance, so two containers never share one.
      if (data.dataType === containerType) {
        this.replaceEntry(index, this.adopt(this.getIndexId(index), data));
      }
    });
  }

  private adopt(id: number, data: GeData): GeData {
    const own = data.getClone();
    if (own.dataType === containerType) {
      own.get(containerType).owner = {
        containerWillChange: () => this.owner?.containerWillChange(),
        containerChanged: () => {
          this.changed(id);
        },
        getDefaultData: () => GeData.NIL,
      };
    }
    return own;
  }

  private changed(id: number): void {
    this.dirty++;
    this.owner?.containerChanged(id);
  }
}

/** Written as its own id, then one [id, type, value] an entry. In-process references are left out. */
export const containerType: DataType<BaseContainer> = defineDataType<BaseContainer>({
  id: DA_CONTAINER,
  name: 'container',
  getDefault: () => new BaseContainer(),
  copy: (container) => container.getClone(),
  equals: (a, b) => a.equals(b),
  write: (container) => [
    container.getId(),
    ...[...container]
      .filter(([, data]) => data.getType() !== DA_VOID)
      .map(([id, data]): Plain => [id, ...data.writeTagged()]),
  ],
  read: (plain) => {
    const [ownId, ...entries] = isPlainArray(plain) ? plain : [];
    const container = new BaseContainer(
      typeof ownId === 'number' ? ownId : expected('a container'),
    );
    for (const entry of entries) {
      const [id, typeName, value = null] = isPlainArray(entry) ? entry : [];
      if (typeof id !== 'number' || typeof typeName !== 'string') expected('an id, type and value');
      container.insData(id, GeData.readTagged(typeName, value));
    }
    return container;
  },
});
