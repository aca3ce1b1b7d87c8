import { linkType, nilType } from '../../../shared/data/basicTypes';
import { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { DescID } from '../../../shared/description/DescID';
import type { ParameterRef } from '../../../shared/description/Description';
import { DESC_ACCEPT, DESC_REFUSE, DTYPE_REAL } from '../../../shared/description/descriptionIds';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../nodes/BaseList2D';
import { DIRTYFLAGS } from '../nodes/nodeBits';
import { describeNode } from './nodeDescription';
import { MSG_DESCRIPTION_POSTSETPARAMETER } from '../messages/nodeMessages';
import { askPlugin, tellPlugin } from '../types/pluginCalls';
import { findStoredValue, removeStoredValue, storeValue } from './storedValues';

export interface SetOptions {
  /** The user typed or dragged the value. */
  readonly userInteraction?: boolean;
  readonly inDrag?: boolean;
  /** Sends MSG_DESCRIPTION_POSTSETPARAMETER even if the value is the same. */
  readonly force?: boolean;
}

/** Parameters that stand for one another in a ring end here. */
const MOST_TRANSLATIONS = 32;

export function requireParameter(node: BaseList2D, ref: ParameterRef): DescEntry {
  const singleId = typeof ref === 'string' || !node.nodeData.getDDescription ? null : toDescId(ref);
  const entry = describeNode(node, singleId).find(ref);
  if (entry && !entry.isGroup) return entry;
  const name = typeof ref !== 'object' || ref instanceof DescID ? ref.toString() : ref.key;
  throw new PlinthError(
    'not-found',
    `${node.describe()} (${node.getTypeName()}) has no parameter "${name}"`,
  );
}

function toDescId(ref: Exclude<ParameterRef, string>): DescID {
  return typeof ref === 'number' ? new DescID(ref) : ref instanceof DescID ? ref : ref.id;
}

/** The node and parameter that really hold the value. */
export function translateParameter(
  node: BaseList2D,
  root: DescEntry,
): { node: BaseList2D; root: DescEntry } {
  let at = { node, root };
  for (let hops = 0; at.node.nodeData.translateDescID; hops++) {
    const from = at;
    const next = askPlugin(from.node, 'translateDescID', () => {
      const target = from.node.nodeData.translateDescID?.(from.node, from.root.id);
      if (!target) return null;
      const entry = requireParameter(target.node, target.id);
      if (hops >= MOST_TRANSLATIONS)
        throw new PlinthError('illegal-state', `${root.label} stands for itself`);
      if (entry.type.dataType !== root.type.dataType)
        throw new PlinthError(
          'illegal-state',
          `${root.label} cannot stand for ${entry.label}, which has another type`,
        );
      return { node: target.node, root: entry };
    });
    if (!next) break;
    at = next;
  }
  return at;
}

export function readParameter(node: BaseList2D, entry: DescEntry): GeData {
  if (!node.nodeData.translateDescID) return entry.readFrom(readOwn(node, entry.root));
  const target = translateParameter(node, entry.root);
  return entry.readFrom(target.root.readFrom(readOwn(target.node, target.root.root)));
}

function readOwn(node: BaseList2D, root: DescEntry): GeData {
  node.checkAlive();
  node.noteRead();
  node.document?.evaluation.settle(node);
  return node.evaluated?.get(root.key)?.value ?? readStored(node, root);
}

/** The value in Main, without keys or drivers. */
export function readStored(node: BaseList2D, root: DescEntry): GeData {
  const { id } = root;
  const { data } = node;
  const computed =
    node.nodeData.getDParameter &&
    askPlugin(node, 'getDParameter', () => {
      const answer: unknown = node.nodeData.getDParameter?.(node, id) ?? undefined;
      return answer === undefined ? answer : requireGeData(answer);
    });
  const value =
    computed instanceof GeData
      ? computed
      : id.getDepth() === 1
        ? data.getData(id.at(0).id)
        : findStoredValue(data, id);
  if (value?.dataType === root.type.dataType) return value;
  // A plugin that writes to its container may well have used the other kind of number.
  if (typeof value?.value !== 'number' || typeof root.getDefault().value !== 'number')
    return root.getDefault();
  return root.dtype === DTYPE_REAL
    ? GeData.float(value.value)
    : GeData.int32(Math.round(value.value));
}

export function writeParameter(
  node: BaseList2D,
  entry: DescEntry,
  data: GeData,
  options: SetOptions,
): void {
  if (entry.type.dataType === nilType)
    throw new PlinthError('invalid-argument', `${entry.label} holds no value`);
  const current = readParameter(node, entry.root);
  const value = entry.writeInto(current, constrain(entry, requireGeData(data)));
  if (value.dataType === linkType) checkLinkTarget(node, entry, value);
  const target = translateParameter(node, entry.root);
  if (target.node !== node || target.root !== entry.root) {
    writeParameter(target.node, target.root, value, options);
    return;
  }
  const store = (whole: GeData): void => writeOwn(node, entry.root, whole, options);
  if (!node.document?.evaluation.write(node, entry, value, options, store)) store(value);
  if (node.nodeData.message && (options.force || !value.equals(current))) {
    node.message({ type: MSG_DESCRIPTION_POSTSETPARAMETER, descId: entry.id });
  }
}

function writeOwn(node: BaseList2D, { id }: DescEntry, value: GeData, options: SetOptions): void {
  if (node.nodeData.setDParameter) {
    // Undefined when the hook threw: the value is then neither its nor the container's.
    const isHandled = tellPlugin(
      node,
      'setDParameter',
      () => node.nodeData.setDParameter?.(node, id, value, options) === true,
    );
    if (isHandled) node.setDirty(DIRTYFLAGS.DATA);
    if (isHandled !== false) return;
  }
  // Where `init` runs before loading, a value that was left out would come back as whatever that sets.
  const isDefault =
    id.getDepth() === 1 &&
    !node.nodeType.initialIds.has(id.at(0).id) &&
    value.equals(node.getDefaultData(id.at(0).id));
  if (isDefault) removeStoredValue(node.getDataInstance(), id);
  else storeValue(node.getDataInstance(), id, value);
}

/** Whether a link parameter's accept and refuse lists let it point at `target`. */
export function linkAccepts(entry: DescEntry, target: BaseList2D): boolean {
  const listed = (setting: number): boolean[] =>
    [...entry.settings.getContainer(setting)].map(([type]) => target.isInstanceOf(type));
  const accepted = listed(DESC_ACCEPT);
  return (accepted.length === 0 || accepted.includes(true)) && !listed(DESC_REFUSE).includes(true);
}

function checkLinkTarget(node: BaseList2D, entry: DescEntry, link: GeData): void {
  const target = link.getBaseLink().getLink(node.document);
  if (target && !linkAccepts(entry, target)) throw linkRefusal(entry, target);
}

export function linkRefusal(entry: DescEntry, target: BaseList2D): PlinthError {
  return new PlinthError(
    'invalid-argument',
    `${entry.label} does not take ${target.describe()} (${target.getTypeName()})`,
  );
}

function requireGeData(value: unknown): GeData {
  if (value instanceof GeData) return value;
  throw new PlinthError(
    'invalid-argument',
    'A parameter’s value must be a GeData, such as GeData.float(2)',
  );
}
