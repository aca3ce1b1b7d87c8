import { BaseLink } from '../../../shared/data/BaseLink';
import type { Plain } from '../../../shared/data/Plain';
import { codeOf, messageOf, PlinthError, withContext } from '../../../shared/PlinthError';
import { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { type NodeRecord, RECORD_FIELDS, recordToState } from '../../scene/nodeRecord';
import type { NodeState } from '../../scene/NodeState';
import type { LoadedScene } from '../sceneFormats';
import { type DamageHandler, LEFT_OUT, refuse } from './damage';
import { isJsonRecord, type Json } from './layout';
import { NodePlacer } from './NodePlacer';
import { jsonToPlain, type ReferenceReader } from './plainJson';
import { type JsonRecord, readRecords, type SceneRecords } from './readRecords';
import { fromStoredPath } from './storedPaths';

export function readScene(bytes: Uint8Array, sceneFolder: string | null): LoadedScene {
  return buildScene(readRecords(bytes), sceneFolder);
}

export function buildScene(
  { nodes: records, blobs }: SceneRecords,
  sceneFolder: string | null,
  onDamage: DamageHandler = refuse,
): LoadedScene {
  const doc = new BaseDocument();
  const placer = new NodePlacer(doc, records);
  const reader: ReferenceReader = {
    link: (storedId) =>
      BaseLink.to(storedId === 0 ? null : (placer.nodesById.get(storedId) ?? null)),
    path: (stored) => fromStoredPath(stored, sceneFolder),
    bytes: (hash) => blobs.get(hash) ?? missingBlob(),
  };
  const warnings = new Set<string>();

  // All nodes exist before any value is read, since a link may point further down the file.
  const nodes = records.map(({ line, record }) => {
    const mended: [fault: string, outcome: string][] = [];
    let node: BaseList2D;
    try {
      node = placer.place(record, (...damage) => void mended.push(damage));
    } catch (error) {
      onDamage(faultOf(line, record, error), LEFT_OUT);
      return null;
    }
    for (const [fault, outcome] of mended) onDamage(faultOf(line, record, fault), outcome);
    return node;
  });
  for (const key of placer.missingTypes)
    warnings.add(`The plugin for "${key}" is not installed. Its data is kept.`);

  for (const [index, { line, record }] of records.entries()) {
    const node = nodes[index];
    if (!node) continue;
    const state = readMendedState(node, record, reader, (error, outcome) =>
      onDamage(faultOf(line, record, error), outcome),
    );
    try {
      node.restoreState(state);
    } catch (error) {
      onDamage(faultOf(line, record, error), 'Some of its values may be lost');
    }
    const keys = Object.keys(state.unknownValues ?? {});
    if (keys.length > 0 && node.getType() !== 0)
      warnings.add(
        `${node.getTypeName()} cannot use the saved ${keys.join(', ')}. The values are kept.`,
      );
  }
  return { doc, warnings: [...warnings] };
}

function missingBlob(): never {
  throw new PlinthError('damaged', 'the file lacks its mesh or image');
}

/** A limit is no damage, and nothing gets round it. */
function faultOf(line: number, { values }: JsonRecord, cause: unknown): string {
  if (codeOf(cause) === 'limit') throw withContext(`line ${line}`, cause);
  const name =
    isJsonRecord(values) && typeof values.name === 'string' ? ` (in "${values.name}")` : '';
  return `line ${line} is damaged: ${messageOf(cause)}${name}`;
}

/** A value that cannot be read costs only itself. */
function readMendedState(
  node: BaseList2D,
  record: JsonRecord,
  reader: ReferenceReader,
  onError: (error: unknown, outcome: string) => void,
): NodeState {
  try {
    return readState(node, record, reader);
  } catch {
    const isReadable = (name: string, part: JsonRecord): boolean => {
      try {
        readState(node, part, reader);
        return true;
      } catch (error) {
        onError(error, `Its ${name} is left out`);
        return false;
      }
    };
    const kept: Record<string, Json> = {};
    for (const field of RECORD_FIELDS) {
      const json = record[field];
      if (field === 'values' && isJsonRecord(json)) {
        const values = Object.entries(json).filter(([key, value]) =>
          isReadable(key, { values: { [key]: value } }),
        );
        kept.values = Object.fromEntries(values);
      } else if (json !== undefined && isReadable(`"${field}"`, { ...kept, [field]: json }))
        kept[field] = json;
    }
    return readState(node, kept, reader);
  }
}

function readState(node: BaseList2D, line: JsonRecord, reader: ReferenceReader): NodeState {
  const record: Partial<Record<keyof NodeRecord, Plain>> = {};
  for (const field of RECORD_FIELDS) {
    if (line[field] !== undefined) record[field] = jsonToPlain(line[field], reader);
  }
  return recordToState(node.nodeType, record, node.getDataInstance());
}
