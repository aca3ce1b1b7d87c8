import { BaseContainer, type ContainerOwner } from '../../shared/data/BaseContainer';
import type { GeData } from '../../shared/data/GeData';
import type { PlainRecord } from '../../shared/data/Plain';
import type { Description, ParameterRef } from '../../shared/description/Description';
import type { Parameter, ParameterSet, ValuesOf } from '../../shared/description/Parameter';
import { ID_BASELIST_NAME } from './baseParameters';
import { cloneNodes } from './cloneNodes';
import { type BranchKind, GeListHead } from './GeListHead';
import { GeListNode } from './GeListNode';
import type { NodeData } from './NodeData';
import { Tbaselist2d, Tgelistnode } from './nodeIds';
import type { NodeState } from './NodeState';
import type { NodeType } from './NodeType';
import { readParameter, requireParameter, writeParameter } from './parameterAccess';

let lastMarker = 0;

/** A node with a name, a container of values and a Description of them. */
export class BaseList2D extends GeListNode implements ContainerOwner {
  /** Unique in this process. Links and messages use it; files do not. */
  readonly marker = ++lastMarker;
  /** @internal The node's stable id in its document's file. */
  storedId = 0;
  /** @internal */
  unknownValues: PlainRecord | null = null;
  /** @internal */
  readonly nodeData: NodeData;
  private readonly data = new BaseContainer();

  /** @internal */
  constructor(readonly nodeType: NodeType) {
    super();
    this.data.owner = this;
    this.nodeData = new nodeType.spec.Data();
  }

  getType(): number {
    return this.nodeType.spec.id;
  }

  /** The base type: Obase, Tbase, Mbase and so on. */
  getClassification(): number {
    return this.nodeType.spec.classification;
  }

  isInstanceOf(type: number): boolean {
    return [this.getType(), this.getClassification(), Tbaselist2d, Tgelistnode].includes(type);
  }

  getTypeName(): string {
    return this.nodeType.spec.name;
  }

  getName(): string {
    return this.get(ID_BASELIST_NAME);
  }

  setName(name: string): void {
    this.set(ID_BASELIST_NAME, name);
  }

  /** The node's own container. It holds only what differs from the defaults, and reads the rest as them. */
  getDataInstance(): BaseContainer {
    return this.data;
  }

  /** Shared between nodes: read it, never change it. */
  getDescription(): Description {
    return this.nodeType.description;
  }

  getParameter(ref: ParameterRef): GeData {
    return readParameter(this, requireParameter(this, ref));
  }

  /** Converts and clamps the value. Throws if the parameter is unknown or cannot take it. */
  setParameter(ref: ParameterRef, data: GeData): void {
    writeParameter(this, requireParameter(this, ref), data);
  }

  /** False while the parameter has no effect and is greyed out. */
  getEnabling(ref: ParameterRef): boolean {
    return this.nodeData.getDEnabling?.(this, requireParameter(this, ref).root.id) ?? true;
  }

  /** `getParameter` with the declaration's own type. */
  get<T>(parameter: Parameter<T>): T {
    return parameter.unwrap(readParameter(this, parameter));
  }

  set<T>(parameter: Parameter<T>, value: NoInfer<T>): void {
    this.setParameter(parameter, parameter.wrap(value));
  }

  getAll<Set extends ParameterSet>(parameters: Set): ValuesOf<Set> {
    const values = Object.entries(parameters).map(([name, parameter]) => [
      name,
      this.get(parameter),
    ]);
    return Object.fromEntries(values) as ValuesOf<Set>;
  }

  setAll<Set extends ParameterSet>(parameters: Set, values: Partial<ValuesOf<Set>>): void {
    for (const [name, parameter] of Object.entries(parameters)) {
      if (values[name] !== undefined) this.set(parameter, values[name]);
    }
  }

  /** A copy with children and branches, in no document. Links inside the copy follow it. */
  getClone(): this {
    return cloneNodes([this])[0] as this;
  }

  /** @internal A new node of the same type. */
  createBlank(): BaseList2D {
    return new (this.constructor as typeof BaseList2D)(this.nodeType);
  }

  /** @internal */
  findBranch<Item extends BaseList2D>(key: string): GeListHead<Item> | undefined {
    return this.branches.find((head) => head.kind.key === key) as GeListHead<Item> | undefined;
  }

  /** @internal Makes the branch on first use, since most nodes never need one. */
  requireBranch<Item extends BaseList2D>(kind: BranchKind): GeListHead<Item> {
    const known = this.findBranch<Item>(kind.key);
    if (known) return known;
    const head = new GeListHead<Item>(kind, this);
    // Sorted, so that a saved scene does not depend on the order in which branches were first used.
    this.branches = [...this.branches, head].toSorted((a, b) => (a.kind.key < b.kind.key ? -1 : 1));
    return head;
  }

  /** @internal */
  captureState(): NodeState {
    return { data: this.data.getClone(), unknownValues: this.unknownValues };
  }

  /** @internal */
  restoreState(state: NodeState): void {
    this.unknownValues = state.unknownValues;
    this.data.restore(state.data);
  }

  /** @internal */
  containerWillChange(): void {
    this.home?.transactions.willEdit(this);
  }

  /** @internal */
  containerChanged(_id: number): void {
    this.document?.index.links.update(this);
  }

  /** @internal */
  getDefaultData(id: number): GeData {
    return this.nodeType.getDefaultData(id);
  }

  /** @internal */
  describe(): string {
    return `"${this.getName()}"`;
  }

  /** @internal */
  acceptsChild(node: GeListNode): boolean {
    return node instanceof BaseList2D && node.getClassification() === this.getClassification();
  }

  /** @internal */
  getHolder(): GeListNode | null {
    return this.parent;
  }

  /** @internal */
  isHead(): this is GeListHead {
    return false;
  }

  protected placeChanged(): void {
    // Only objects depend on their place.
  }
}
