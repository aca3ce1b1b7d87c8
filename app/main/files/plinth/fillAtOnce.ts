import type { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { isJsonRecord } from './layout';
import type { JsonRecord } from './NodeLines';
import { jsonToPlain, type ReferenceReader } from './plainJson';

let lastIds: number[] = [];

/**
 * The short way for the usual line, which holds only sound values of a built-in type, into a node that is in no list yet.
 * For any other it changes nothing and is false; `readMendedState` then reads it, and names its faults.
 */
export function fillAtOnce(node: BaseList2D, record: JsonRecord, reader: ReferenceReader): boolean {
  const { nodeType, data } = node;
  const { values = {}, userData, data: rest, bits, private: privateData } = record;
  const hasMore =
    userData !== undefined || rest !== undefined || bits !== undefined || privateData !== undefined;
  if (hasMore || !nodeType.isFixed || data.getCount() > 0 || !isJsonRecord(values)) return false;
  const keys = Object.keys(values);
  const ids = new Array<number>(keys.length);
  const read = new Array<GeData>(keys.length);
  let count = 0;
  try {
    for (const key of keys) {
      const stored = nodeType.findStoredParameter(key);
      if (!stored) return false;
      const { id, entry } = stored;
      ids[count] = id;
      read[count++] = constrain(
        entry,
        entry.fromPlain(jsonToPlain(values[key] ?? null, reader, 1)),
      );
    }
  } catch {
    return false;
  }
  // Neighbours mostly hold the same parameters, and then share one list of ids.
  if (ids.length !== lastIds.length || ids.some((id, index) => id !== lastIds[index]))
    lastIds = ids;
  data.startWith(lastIds, read);
  return true;
}
