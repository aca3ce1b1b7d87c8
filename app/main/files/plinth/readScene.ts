import { BaseLink } from '../../../shared/data/BaseLink';
import { expected } from '../../../shared/data/DataType';
import type { Plain, PlainRecord } from '../../../shared/data/Plain';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { OBJECTS } from '../../scene/branchKinds';
import { createNode } from '../../scene/createNode';
import type { GeListNode } from '../../scene/GeListNode';
import { type NodeRecord, RECORD_FIELDS, recordToState } from '../../scene/nodeRecord';
import { nodeTypes } from '../../scene/nodeTypes';
import { placeholderType } from '../../scene/placeholderType';
import type { LoadedScene } from '../sceneFormats';
import { jsonToPlain, type ReferenceReader } from './plainJson';
import { damagedAt, type JsonRecord, readRecords, type SceneRecords } from './readRecords';
import { fromStoredPath } from './storedPaths';

export function readScene(bytes: Uint8Array, sceneFolder: string | null): LoadedScene {
  return buildScene(readRecords(bytes), sceneFolder);
}

export function buildScene(
  { nodes: records, blobs }: SceneRecords,
  sceneFolder: string | null,
): LoadedScene {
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
      const keys = Object.keys(fillNode(node, record, reader) ?? {});
      if (keys.length === 0 || node.getType() === 0) return;
      warnings.add(
        `${node.getTypeName()} cannot use the saved ${keys.join(', ')}. The values are kept.`,
      );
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
  const classification = parent.isHead()
    ? parent.kind.id
    : (parent as BaseList2D).getClassification();
  const node = createNode(type ?? placeholderType(key, classification), { isRefilled: true });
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
  if (parent === undefined) return doc.getBranch(branch ?? OBJECTS);
  const holder = typeof parent === 'number' ? nodesById.get(parent) : undefined;
  if (!holder)
    throw new PlinthError(
      'damaged',
      `its parent ${JSON.stringify(parent)} is not on an earlier line`,
    );
  return branch === undefined ? holder : holder.getBranch(branch);
}

/** Returns the values that fit no parameter. */
function fillNode(node: BaseList2D, line: JsonRecord, reader: ReferenceReader): PlainRecord | null {
  const record: Partial<Record<keyof NodeRecord, Plain>> = {};
  for (const field of RECORD_FIELDS) {
    if (line[field] !== undefined) record[field] = jsonToPlain(line[field], reader);
  }
  const state = recordToState(node.nodeType, record, node.getDataInstance());
  node.restoreState(state);
  return state.unknownValues;
}
