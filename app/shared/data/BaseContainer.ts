import { checkContainerLevel } from '../limits';
import { PlinthError } from '../PlinthError';
import type { AliasTrans } from './AliasTrans';
import { memoryType } from './basicTypes';
import { type DataType, defineDataType, expected } from './DataType';
import { DA_CONTAINER, DA_STRING, DA_VOID } from './dataTypeIds';
import { GeData } from './GeData';
import { isPlainArray, type Plain, referencesIn } from './Plain';
import { TypedAccess } from './TypedAccess';

/** Told of every write, which is how a node's edits reach undo however they are made. */
export interface ContainerOwner {
  containerWillChange(): void;
  containerChanged(id: number): void;
  /** What an id reads as while the container holds no entry for it. */
  getDefaultData(id: number): GeData;
  /** @internal How deep the owner lies, if it is a container. */
  getLevel?(): number;
}

/** The entry that holds a submenu's title. */
const SUBMENU_TITLE = 1;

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
    return this.valueAt(index)?.getClone() ?? null;
  }

  /** Overwrites the first entry with this id, or appends one. */
  setData(id: number, data: GeData): void {
    this.setAt(this.ids.indexOf(id), id, data);
  }

  /** Appends an entry even if the id is taken. */
  insData(id: number, data: GeData): void {
    this.insDataAfter(id, data, this.ids.length - 1);
  }

  /** Inserts after the entry at a position, even if the id is taken; -1 inserts first. */
  insDataAfter(id: number, data: GeData, index: number): void {
    if (index !== -1 && this.ids[index] === undefined) {
      throw new PlinthError(
        'invalid-argument',
        `A container of ${this.ids.length} has no index ${index}`,
      );
    }
    this.checkNesting(data);
    const own = this.adopt(id, data);
    this.owner?.containerWillChange();
    this.insertEntry(index + 1, id, own);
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

  /** Hands the bytes over and removes their entry. */
  getMemoryAndRelease(id: number, preset?: Uint8Array): Uint8Array {
    const bytes = this.getMemory(id, preset);
    if (this.getDataPointer(id)?.dataType === memoryType) this.removeData(id);
    return bytes;
  }

  /** For menus: orders strings and submenus by their text, and drops every other entry. */
  sort(): void {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const textOf = (data: GeData): string =>
      data.dataType === containerType
        ? data.get(containerType).getString(SUBMENU_TITLE)
        : data.getString();
    const sorted = new BaseContainer(this.id);
    sorted.setEntries(
      [...this]
        .filter(([, data]) => data.getType() === DA_STRING || data.getType() === DA_CONTAINER)
        .sort(([, a], [, b]) => compare(textOf(a), textOf(b))),
    );
    sorted.copyTo(this);
  }

  /** A copy of a sub-container, or an empty one. */
  getContainer(id: number): BaseContainer {
    return this.getData(id).get(containerType);
  }

  /** The sub-container itself: writing to it changes this container. */
  getContainerInstance(id: number): BaseContainer | null {
    const data = this.find(id);
    return data?.dataType === containerType ? data.get(containerType) : null;
  }

  setContainer(id: number, container: BaseContainer): void {
    this.setData(id, GeData.of(containerType, container));
  }

  /** The source wins for each id that it holds; the rest stays. Entries that share an id pair up in order. */
  mergeContainer(source: BaseContainer): void {
    const lastIndex = new Map<number, number>();
    for (const [id, data] of [...source]) {
      const index = this.ids.indexOf(id, (lastIndex.get(id) ?? -1) + 1);
      lastIndex.set(id, index < 0 ? this.ids.length : index);
      this.setAt(index, id, data);
    }
  }

  /** With `trans`, links to its originals become links to their copies. */
  getClone(trans?: AliasTrans | null): BaseContainer {
    const clone = new BaseContainer();
    clone.assign(this);
    if (trans) clone.translateLinks(trans);
    return clone;
  }

  /** Replaces the target's id and entries. */
  copyTo(target: BaseContainer, trans?: AliasTrans | null): void {
    // A clone, since the target may lie inside this container.
    const source = this.getClone(trans);
    if (target.equals(source)) return;
    for (const data of source.values) target.checkNesting(data);
    target.owner?.containerWillChange();
    target.restore(source);
  }

  /** Points links at the copies of their targets, within sub-containers and custom values too. */
  translateLinks(trans: AliasTrans): void {
    for (let index = 0; index < this.values.length; index++) {
      const data = this.values[index];
      if (!data?.dataType.mayLink) continue;
      if (data.dataType === containerType) {
        data.get(containerType).translateLinks(trans);
      } else if (referencesIn(data.write()).some((found) => trans.translate(found) !== found)) {
        this.setAt(index, this.getIndexId(index), data.mapReferences(trans.translate));
      }
    }
  }

  /** @internal `copyTo` in reverse and without announcing it first, for undo. */
  restore(source: BaseContainer): void {
    const changedIds = this.differingIds(source);
    this.assign(source);
    this.dirty++;
    for (const id of changedIds) this.owner?.containerChanged(id);
  }

  /** @internal Gives a new container its entries, and tells nobody. `ids` may serve many. */
  startWith(ids: number[], values: GeData[]): void {
    values.forEach((data, index) => {
      this.checkNesting(data);
      values[index] = this.adopt(ids[index] ?? -1, data);
    });
    this.takeEntries(ids, values);
  }

  /** @internal The ids whose entries differ; -1 stands for a change of order or of the own id. */
  differingIds(other: BaseContainer): number[] {
    const ids = this.ids.filter((id, index) => {
      if (this.ids.indexOf(id) !== index) return false;
      const theirs = other.find(id);
      return !theirs || !this.values[index]?.equals(theirs);
    });
    other.ids.forEach((id, index) => {
      if (!this.ids.includes(id) && other.ids.indexOf(id) === index) ids.push(id);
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

  /** Over the entries that it held when the loop began, so the loop may add and remove. */
  *[Symbol.iterator](): Iterator<[number, GeData]> {
    const [ids, values] = this.snapshot();
    for (const [index, data] of values.entries()) yield [ids[index] ?? -1, data.getClone()];
  }

  /** @internal */
  protected peek(id: number): GeData {
    return this.find(id) ?? this.owner?.getDefaultData(id) ?? GeData.NIL;
  }

  /** An index of -1 appends. */
  private setAt(index: number, id: number, data: GeData): void {
    const current = this.valueAt(index);
    if (!current) {
      this.insData(id, data);
    } else if (!current.equals(data)) {
      this.checkNesting(data);
      const own = this.adopt(id, data);
      this.owner?.containerWillChange();
      this.replaceEntry(index, own);
      this.changed(id);
    }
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

  private getLevel(): number {
    return (this.owner?.getLevel?.() ?? 0) + 1;
  }

  private checkNesting(data: GeData, outerLevel?: number): void {
    if (data.dataType !== containerType) return;
    const level = (outerLevel ?? this.getLevel()) + 1;
    checkContainerLevel(level);
    for (const inner of data.get(containerType).values) this.checkNesting(inner, level);
  }

  private adopt(id: number, data: GeData): GeData {
    const own = data.getClone();
    // In a method of its own, or every call would pay for its closures.
    if (own.dataType === containerType) this.becomeOwner(id, own);
    return own;
  }

  private becomeOwner(id: number, own: GeData): void {
    // An instance that was replaced or removed is no longer a part of this container.
    const isHeld = (): boolean => this.values.includes(own);
    own.get(containerType).owner = {
      containerWillChange: () => {
        if (isHeld()) this.owner?.containerWillChange();
      },
      containerChanged: () => {
        if (isHeld()) this.changed(id);
      },
      getDefaultData: () => GeData.NIL,
      getLevel: () => this.getLevel(),
    };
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
  getMemorySize: (container) =>
    container.storedValues.reduce((sum, data) => sum + 4 + data.getMemorySize(), 4),
  write: (container) => [
    container.getId(),
    ...container.storedValues.flatMap((data, index): Plain[] =>
      data.getType() === DA_VOID ? [] : [[container.getIndexId(index), ...data.writeTagged()]],
    ),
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
