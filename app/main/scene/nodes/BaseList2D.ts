import type { BaseContainer } from '../../../shared/data/BaseContainer';
import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { Description, ParameterRef } from '../../../shared/description/Description';
import type { Parameter, ParameterSet, ValuesOf } from '../../../shared/description/Parameter';
import { PlinthError } from '../../../shared/PlinthError';
import { ID_BASELIST_NAME, isBaseParameterEnabled } from '../parameters/baseParameters';
import { cloneNodes, copyNodeInto, type CopyOptions } from '../edits/cloneNodes';
import { handleByDefault } from '../messages/defaultMessageHandling';
import { DynamicDescription } from '../parameters/DynamicDescription';
import type { GeListHead } from './GeListHead';
import type { GeListNode } from './GeListNode';
import { isOnLockedLayer } from '../layers';
import { routeMessage } from '../messages/messageRouting';
import type { NodeData } from '../types/NodeData';
import { describeNode } from '../parameters/nodeDescription';
import { Tbaselist2d, Tgelistnode } from '../types/nodeIds';
import type { MessageRoute, NodeMessage } from '../messages/nodeMessages';
import {
  readParameter,
  requireParameter,
  type SetOptions,
  writeParameter,
} from '../parameters/parameterAccess';
import { askPlugin, tellPlugin } from '../types/pluginCalls';
import { StatefulNode } from './StatefulNode';
import { findStoredValue } from '../parameters/storedValues';
import { listWithBranches } from './walk';

let lastMarker = 0;

/** A node with a name, parameters and a plugin that hears its messages. */
export class BaseList2D extends StatefulNode implements Disposable {
  /** Unique in this process. Links and messages use it; files do not. */
  readonly marker = ++lastMarker;
  /** @internal The node's stable id in its document's file. */
  storedId = 0;

  getType(): number {
    return this.nodeType.spec.id;
  }

  /** The base type: Obase, Tbase, Mbase and so on. */
  getClassification(): number {
    return this.nodeType.spec.classification;
  }

  isInstanceOf(type: number): boolean {
    const { id, classification } = this.nodeType.spec;
    if (type === id || type === classification || type === Tbaselist2d || type === Tgelistnode)
      return true;
    return (
      this.nodeData.isInstanceOf !== undefined &&
      askPlugin(this, 'isInstanceOf', () => this.nodeData.isInstanceOf?.(this, type)) === true
    );
  }

  getTypeName(): string {
    return this.nodeType.spec.name;
  }

  /** The plugin's instance, or null if it is of another class. Changes to its saved fields are undone with the open transaction. */
  getNodeData<Data extends NodeData>(dataClass: abstract new () => Data): Data | null {
    this.checkAlive();
    if (!(this.nodeData instanceof dataClass)) return null;
    this.noteRead();
    this.willChangePrivateData();
    return this.nodeData;
  }

  getName(): string {
    return this.get(ID_BASELIST_NAME);
  }

  setName(name: string): void {
    this.set(ID_BASELIST_NAME, name);
  }

  /** A copy of the container. */
  getData(): BaseContainer {
    return this.getDataInstance().getClone();
  }

  /** Merges the container into the node's own. */
  setData(container: BaseContainer): void {
    this.getDataInstance().mergeContainer(container);
  }

  /** It may be shared between nodes: read it, never change it. */
  getDescription(): Description {
    return describeNode(this);
  }

  /** The node's user data. */
  getDynamicDescription(): DynamicDescription {
    return new DynamicDescription(this);
  }

  getParameter(ref: ParameterRef): GeData {
    return readParameter(this, requireParameter(this, ref));
  }

  /** Converts and clamps the value. Throws if the parameter is unknown or cannot take it. */
  setParameter(ref: ParameterRef, data: GeData, options: SetOptions = {}): void {
    writeParameter(this, requireParameter(this, ref), data, options);
  }

  /** The value that a new node of this type has. */
  getParameterDefault(ref: ParameterRef): GeData {
    const entry = requireParameter(this, ref);
    const initial =
      this.nodeData.init &&
      findStoredValue((this.nodeType.initialData ??= this.createBlank().getData()), entry.root.id);
    return initial?.dataType === entry.root.type.dataType
      ? entry.readFrom(initial)
      : entry.getDefault();
  }

  /** False while the parameter has no effect and is greyed out. */
  getEnabling(ref: ParameterRef): boolean {
    return this.isEnabled(requireParameter(this, ref).root);
  }

  /** @internal */
  isEnabled(root: DescEntry): boolean {
    if (this.isProtected(root) || !isBaseParameterEnabled([this], root)) return false;
    return (
      !this.nodeData.getDEnabling ||
      askPlugin(this, 'getDEnabling', () => this.nodeData.getDEnabling?.(this, root.id)) !== false
    );
  }

  /** @internal False if `isEnabled` has nothing to add to what holds for every node. */
  mayRestrictEdits(): boolean {
    return this.nodeData.getDEnabling !== undefined || isOnLockedLayer(this);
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

  /** Sends a message to this node. False only if its plugin answers so. */
  message(message: NodeMessage): boolean {
    this.checkAlive();
    handleByDefault(this, message);
    return (
      !this.nodeData.message ||
      tellPlugin(this, 'message', () => this.nodeData.message?.(this, message)) !== false
    );
  }

  multiMessage(route: MessageRoute, message: NodeMessage): void {
    routeMessage(this, route, message);
  }

  /** A copy in no document. Links inside the copy follow it. */
  getClone(options?: CopyOptions): this {
    return cloneNodes([this], options)[0] as this;
  }

  /** Makes a node of the same type a copy of this one. It keeps its place, and links to it hold. */
  copyTo(target: this, options?: CopyOptions): void {
    copyNodeInto(this, target, options);
  }

  /** Ends the node and all that it holds. Using one afterwards is an error, unless undo has brought it back. */
  free(): void {
    if (this.parent)
      throw new PlinthError(
        'illegal-state',
        `${this.describe()} is in a list; remove it before freeing it`,
      );
    for (const node of listWithBranches(this)) node.release();
  }

  /** With `using`, a node is freed at the end of its scope unless a list has taken it over. */
  [Symbol.dispose](): void {
    if (!this.parent) this.free();
  }

  /** @internal Whether the user may not edit the parameter, though code may. */
  isProtected(_entry: DescEntry): boolean {
    return isOnLockedLayer(this);
  }

  /** @internal A new node of the same type. */
  createBlank(): BaseList2D {
    return new (this.constructor as typeof BaseList2D)(this.nodeType).start({ isRefilled: true });
  }

  /** @internal */
  describe(): string {
    return this.isFreed ? `a freed ${this.getTypeName()}` : `"${this.getName()}"`;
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
}
