import { DA_VOID } from '../../../shared/data/dataTypeIds';
import type { GeData } from '../../../shared/data/GeData';
import { BaseContainer, containerType } from '../../../shared/data/BaseContainer';
import { nilType } from '../../../shared/data/basicTypes';
import { expected } from '../../../shared/data/DataType';
import { isPlainArray, isPlainRecord, type Plain } from '../../../shared/data/Plain';
import { constrain } from '../../../shared/description/constrain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { ID_USERDATA } from '../../../shared/description/descriptionIds';
import { withContext } from '../../../shared/PlinthError';
import { setOwn } from '../../../shared/setOwn';
import { bitsToNames, namesToBits } from './nodeBits';
import type { NodeState } from './NodeState';
import type { NodeType } from '../types/NodeType';
import { findStoredValue, removeStoredValue, storeValue } from '../parameters/storedValues';
import { ID_USERDATA_DESCRIPTION, userDataEntries } from '../parameters/userData';

/** A node's state under stable keys. It is what a scene saves, and what outlives a change of plugin. */
export interface NodeRecord {
  readonly values?: Plain;
  readonly userData?: Plain;
  readonly data?: Plain;
  readonly bits?: Plain;
  readonly private?: Plain;
}

export const RECORD_FIELDS = ['values', 'userData', 'data', 'bits', 'private'] as const;

const isSaved = (value: GeData): boolean => value.getType() !== DA_VOID;

/** Described values go under their keys, in the Description's order; anything else stays a container. */
export function stateToRecord({
  type,
  data: stored,
  bits,
  privateData,
  unknownValues,
}: NodeState): NodeRecord {
  const values: Record<string, Plain> = {};
  const taken: DescEntry[] = [];
  const take = (key: string, entry: DescEntry): void => {
    const value = findStoredValue(stored, entry.id);
    // By id too, since a custom type may have been reloaded or withdrawn since the value was made.
    if (!value || (value.dataType !== entry.type.dataType && value.getType() !== entry.dtype))
      return;
    setOwn(values, key, entry.toPlain(value));
    taken.push(entry);
  };
  for (const { key, id, entry } of type.storedParameters)
    if (stored.findIndex(id) >= 0) take(key, entry);
  const userData = stored.getContainerInstance(ID_USERDATA_DESCRIPTION);
  if (userData) for (const { entry } of userDataEntries(userData)) take(entry.key, entry);
  const unknown = unknownValues ? Object.entries(unknownValues) : [];
  for (const [key, plain] of unknown) if (!Object.hasOwn(values, key)) setOwn(values, key, plain);
  const isAllTaken = !userData && taken.length === stored.getCount() && stored.getId() === 0;
  return {
    values: taken.length + unknown.length > 0 ? values : undefined,
    userData: userData ? containerType.write(userData) : undefined,
    data: isAllTaken ? undefined : writeRest(stored, taken),
    bits: bits === 0 ? undefined : bitsToNames(bits),
    private: privateData ?? undefined,
  };
}

function writeRest(stored: BaseContainer, taken: readonly DescEntry[]): Plain | undefined {
  const rest = stored.getClone();
  for (const { id } of taken) removeStoredValue(rest, id);
  if (rest.getContainerInstance(ID_USERDATA_DESCRIPTION)) rest.removeData(ID_USERDATA_DESCRIPTION);
  return rest.storedValues.some(isSaved) || rest.getId() !== 0
    ? containerType.write(rest)
    : undefined;
}

/**
 * `initial` holds what the type's `init` set, which parameters newer than the record keep.
 * A value that does not fit its parameter is an error for a built-in; a plugin may have changed, so there it is kept aside.
 */
export function recordToState(
  type: NodeType,
  record: NodeRecord,
  initial: BaseContainer,
): NodeState {
  const data = initial.getClone();
  const { values = {}, bits } = record;
  if (!isPlainRecord(values)) expected('values by key');
  if (record.userData !== undefined || record.data !== undefined) readContainers(record, data);
  const userData = data.getContainerInstance(ID_USERDATA_DESCRIPTION);
  const userEntries = userData ? userDataEntries(userData).map(({ entry }) => entry) : [];
  const unknown: [string, Plain][] = [];
  for (const key of Object.keys(values)) {
    const plain = values[key] ?? null;
    const own = type.findStoredParameter(key)?.entry;
    const entry = own ?? userEntries.find((candidate) => candidate.key === key);
    const isStrict = own !== undefined && type.isFixed;
    try {
      if (entry && entry.type.dataType !== nilType)
        storeValue(
          data,
          entry.id,
          isStrict ? constrain(entry, entry.fromPlain(plain)) : entry.fromPlain(plain),
        );
      else unknown.push([key, plain]);
    } catch (error) {
      if (isStrict) throw withContext(key, error);
      unknown.push([key, plain]);
    }
  }
  return {
    type,
    data,
    bits:
      bits === undefined ? 0 : isPlainArray(bits) ? namesToBits(bits) : expected('a list of bits'),
    privateData: record.private ?? null,
    unknownValues: unknown.length > 0 ? Object.fromEntries(unknown) : null,
  };
}

function readContainers(record: NodeRecord, data: BaseContainer): void {
  const rest = record.data === undefined ? new BaseContainer() : containerType.read(record.data);
  data.setId(rest.getId());
  for (const [id] of rest) data.removeData(id);
  for (const [id, value] of rest) data.insData(id, value);
  if (record.userData === undefined) return;
  if (rest.findIndex(ID_USERDATA) < 0) data.removeData(ID_USERDATA);
  data.setContainer(ID_USERDATA_DESCRIPTION, containerType.read(record.userData));
}
