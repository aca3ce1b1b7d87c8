import { nilType } from '../../../shared/data/basicTypes';
import type { GeData } from '../../../shared/data/GeData';
import { isPlainArray, type Plain } from '../../../shared/data/Plain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';
import { Geometry, geometryType } from '../../../shared/scene/Geometry';
import { isDriver } from '../../animation/drivers/drivers';
import { driverText } from '../../animation/drivers/driverText';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { bitsToNames } from '../../scene/nodes/nodeBits';
import { CToverride, CTtrack } from '../../scene/types/nodeIds';
import { findStoredValue, removeStoredValue } from '../../scene/parameters/storedValues';
import { ID_USERDATA_DESCRIPTION, userDataEntries } from '../../scene/parameters/userData';
import { blobHash } from '../plinth/blobHash';

const SETTING_NAMES = new Map([
  [ids.DESC_NAME, 'name'],
  [ids.DESC_MIN, 'min'],
  [ids.DESC_MAX, 'max'],
  [ids.DESC_STEP, 'step'],
  [ids.DESC_UNIT, 'unit'],
  [ids.DESC_PARENTGROUP, 'group'],
  [ids.DESC_CYCLE, 'choices'],
  [ids.DESC_DEFAULT, 'default'],
]);

/** All that a node stores, defaults included, under the keys of its smallest parts. */
export function listValues(node: BaseList2D): Map<string, Plain> {
  const { data: stored, bits, privateData, unknownValues } = node.captureState();
  const rest = stored.getClone();
  const values = new Map<string, Plain>();
  const add = (entry: DescEntry, data: GeData): void => {
    for (const part of entry.channels) add(part, part.partOf?.channel.read(data) ?? data);
    if (entry.channels.length > 0) return;
    const plain = data.value instanceof Geometry ? meshInWords(data.value) : entry.toPlain(data);
    if (node.getType() !== CTtrack || !isPlainArray(plain)) values.set(entry.key, plain);
    else for (const key of plain.filter(isPlainArray)) addKey(values, key);
  };
  const own = node.nodeType.storedParameters.map(({ entry }) => entry);
  // The description may hide a stored parameter, or add some of this node's own.
  for (const entry of new Map(
    [...node.getDescription().getParameters(), ...own].map((each) => [each.key, each]),
  ).values()) {
    if (entry.type.dataType === nilType) continue;
    const data = findStoredValue(rest, entry.id);
    // Such as a spline's points, one by one: views of what another parameter stores.
    if (!data && node.nodeData.getDParameter && !own.includes(entry) && entry.id.getDepth() === 1)
      continue;
    if (data && data.dataType !== entry.type.dataType) continue;
    add(entry, data ?? entry.getDefault());
    removeStoredValue(rest, entry.id);
  }
  for (const { entry } of userDataEntries(rest.getContainer(ID_USERDATA_DESCRIPTION)))
    values.set(`${entry.key} (settings)`, settingsOf(entry));
  rest.removeData(ID_USERDATA_DESCRIPTION);
  for (const [id, data] of rest) {
    const key = node.getType() === CToverride ? 'value' : `data.${id}`;
    const plain = data.write();
    values.set(key, values.has(key) ? [values.get(key) ?? null, plain] : plain);
  }
  for (const [key, plain] of Object.entries(unknownValues ?? {})) values.set(key, plain);
  if (isDriver(node)) values.set('formula', driverText(node));
  if (rest.getId() !== 0) values.set('data', rest.getId());
  if (bits !== 0) values.set('bits', bitsToNames(bits));
  if (privateData !== null) values.set('private', privateData);
  return values;
}

/** The start of the hash tells apart two of one size. */
export function bytesInWords(bytes: Uint8Array, what = `${bytes.length} bytes`): string {
  return `${what} (#${Buffer.from(blobHash(bytes), 'base64url').toString('hex', 0, 6)})`;
}

function meshInWords(mesh: Geometry): string {
  return bytesInWords(mesh.bytes, geometryType.toText(mesh));
}

function addKey(values: Map<string, Plain>, [time, ...key]: readonly Plain[]): void {
  values.set(`key at ${typeof time === 'number' ? time : 0} s`, key);
}

function settingsOf(entry: DescEntry): Plain {
  const settings = [...entry.settings].flatMap(([id, data]) =>
    id === ids.DESC_KEY ? [] : [[SETTING_NAMES.get(id) ?? String(id), data.write()] as const],
  );
  return { type: entry.type.name, ...Object.fromEntries(settings) };
}
