import { containerType } from '../../../shared/data/BaseContainer';
import { BaseLink } from '../../../shared/data/BaseLink';
import { expected } from '../../../shared/data/DataType';
import { isPlainRecord, type Plain } from '../../../shared/data/Plain';
import { constrain } from '../../../shared/description/constrain';
import { messageOf, PlinthError, withContext } from '../../../shared/PlinthError';
import { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { branchKind, OBJECTS } from '../../scene/branchKinds';
import { createNode } from '../../scene/createNode';
import type { GeListNode } from '../../scene/GeListNode';
import { nodeTypes } from '../../scene/nodeTypes';
import { placeholderType } from '../../scene/placeholderType';
import type { LoadedScene } from '../sceneFormats';
import { jsonToPlain, type ReferenceReader } from './plainJson';
import { damagedAt, type JsonRecord, readRecords } from './readRecords';
import { fromStoredPath } from './storedPaths';

export function readScene(bytes: Uint8Array, sceneFolder: string | null): LoadedScene {
  const { nodes: records, blobs } = readRecords(bytes);
  const doc = new BaseDocument();
  const nodesById = new Map<number, BaseList2D>();
  const warnings = new Set<string>();
  const reader: ReferenceReader = {
    link: (storedId) => BaseLink.to(storedId === 0 ? null : (nodesById.get(storedId) ?? null)),
    path: (stored) => fromStoredPath(stored, sceneFolder),
    bytes: (hash) => blobs.get(hash) ?? expected(`the file to hold the mesh or image ${hash}`),
  };

  // All nodes exist before any value is read, since a link may point further down the file.
  const placed = records.map(({ line, record }) => ({
    line,
    record,
    node: atLine(line, () => placeNode(record, doc, nodesById, warnings)),
  }));
  for (const { line, record, node } of placed) {
    atLine(line, () => {
      fillNode(node, record, reader);
    });
  }
  return { doc, warnings: [...warnings] };
}

function atLine<Result>(line: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw damagedAt(line, `is damaged: ${messageOf(error)}`);
  }
}

function placeNode(
  record: JsonRecord,
  doc: BaseDocument,
  nodesById: Map<number, BaseList2D>,
  warnings: Set<string>,
): BaseList2D {
  const { id, type: key } = record;
  if (typeof id !== 'number' || !Number.isSafeInteger(id) || typeof key !== 'string')
    expected('an id and a type');
  if (nodesById.has(id)) throw new PlinthError('damaged', `the id ${id} is used twice`);
  if (key === doc.nodeType.spec.key) {
    doc.index.claimStoredId(doc, id);
    nodesById.set(id, doc);
    return doc;
  }
  const parent = findPlace(record, doc, nodesById);
  const type = nodeTypes.find(key);
  if (!type) warnings.add(`The plugin for "${key}" is not installed. Its data is kept.`);
  const node = createNode(
    type ??
      placeholderType(
        key,
        parent.isHead() ? parent.kind.id : (parent as BaseList2D).getClassification(),
      ),
  );
  if (!parent.acceptsChild(node))
    throw new PlinthError('damaged', `a ${key} cannot go under ${parent.describe()}`);
  doc.index.claimStoredId(node, id);
  node.link(parent, parent.getDownLast());
  nodesById.set(id, node);
  return node;
}

function findPlace(
  { parent, branch }: JsonRecord,
  doc: BaseDocument,
  nodesById: ReadonlyMap<number, BaseList2D>,
): GeListNode {
  if (branch !== undefined && typeof branch !== 'string') expected('the name of a branch');
  if (parent === undefined) return doc.requireBranch(branchKind(branch ?? OBJECTS.key));
  const holder = typeof parent === 'number' ? nodesById.get(parent) : undefined;
  if (!holder)
    throw new PlinthError(
      'damaged',
      `its parent ${JSON.stringify(parent)} is not on an earlier line`,
    );
  return branch === undefined ? holder : holder.requireBranch(branchKind(branch));
}

function fillNode(node: BaseList2D, record: JsonRecord, reader: ReferenceReader): void {
  const container = node.getDataInstance();
  const values = jsonToPlain(record.values ?? {}, reader);
  if (!isPlainRecord(values)) expected('values by key');
  const unknown: [string, Plain][] = [];
  for (const [key, plain] of Object.entries(values)) {
    const stored = node.nodeType.findStoredParameter(key);
    try {
      if (stored)
        container.setData(stored.id, constrain(stored.entry, stored.entry.fromPlain(plain)));
      else unknown.push([key, plain]);
    } catch (error) {
      throw withContext(key, error);
    }
  }
  if (unknown.length > 0) node.unknownValues = Object.fromEntries(unknown);
  if (record.data === undefined) return;
  const data = containerType.read(jsonToPlain(record.data, reader));
  container.setId(data.getId());
  for (const [id, value] of data) container.insData(id, value);
}
