import type { Plain } from '../../../shared/data/Plain';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { type NodeRecord, RECORD_FIELDS, recordToState } from '../../scene/nodes/nodeRecord';
import type { NodeState } from '../../scene/nodes/NodeState';
import { isJsonRecord, type Json } from './layout';
import type { JsonRecord } from './NodeLines';
import { jsonToPlain, type ReferenceReader } from './plainJson';

/** A value that cannot be read costs only itself. */
export function readMendedState(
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
