import { BaseLink } from '../../../shared/data/BaseLink';
import { nilType } from '../../../shared/data/basicTypes';
import { BaseTime } from '../../../shared/data/BaseTime';
import { Filename } from '../../../shared/data/Filename';
import { GeData } from '../../../shared/data/GeData';
import { mapReferences } from '../../../shared/data/Plain';
import { Vector } from '../../../shared/data/Vector';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { DescID } from '../../../shared/description/DescID';
import { DESC_PARENTGROUP } from '../../../shared/description/descriptionIds';
import { param } from '../../../shared/description/param';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** A node stands for more than one thing of a file. The extras of each further one are a group of its user data. */
const GROUP_LABELS = {
  mesh: 'Mesh Extras',
  camera: 'Camera Extras',
  light: 'Light Extras',
  asset: 'Asset Extras',
  file: 'File Extras',
} as const;

export type ExtrasOwner = 'own' | keyof typeof GROUP_LABELS;
/** JSON values. */
export type Extras = Readonly<Partial<Record<ExtrasOwner, unknown>>>;

/** A setting of user data. A group has its owner; text has `json` for one property, or `whole` for all the extras. */
const DESC_EXTRAS_ROLE = 1900062;
/** More than this is a table rather than settings, and stays one text. */
const MOST_PARAMETERS = 100;
const NONE: Extras = {};

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function holdsExtras(extras: unknown): boolean {
  return isJsonObject(extras)
    ? Object.keys(extras).length > 0
    : extras !== undefined && extras !== null;
}

/** Gives the node user data that `collectExtras` turns back into the same JSON. */
export function addExtras(node: BaseList2D, extras: unknown, owner: ExtrasOwner = 'own'): void {
  if (!holdsExtras(extras)) return;
  const userData = node.getDynamicDescription();
  const group =
    owner === 'own'
      ? null
      : userData.alloc(withRole(param.group(1, GROUP_LABELS[owner], [], { open: true }), owner));
  const parameters =
    isJsonObject(extras) && Object.keys(extras).length <= MOST_PARAMETERS
      ? Object.entries(extras).map(([name, value]) => toParameter(name, value))
      : [toJsonText('Extras', extras, 'whole')];
  // The values go in last, so that the node is described once.
  const values = parameters.map(([entry, data]): [DescID, GeData] => [
    userData.alloc(entry, group),
    data,
  ]);
  for (const [id, data] of values) node.setParameter(id, data);
}

function toParameter(name: string, value: unknown): [DescEntry, GeData] {
  if (typeof value === 'boolean') return [param.bool(1, '', name), GeData.bool(value)];
  if (Number.isFinite(value)) return [param.real(1, '', name), GeData.float(Number(value))];
  if (typeof value === 'string')
    return [param.string(1, '', name, { multiLine: value.includes('\n') }), GeData.string(value)];
  if (Array.isArray(value) && value.length === 3 && value.every(Number.isFinite))
    return [param.vector(1, '', name), GeData.vector(Vector.fromArray(value as number[]))];
  return toJsonText(name, value, 'json');
}

function toJsonText(name: string, value: unknown, role: 'json' | 'whole'): [DescEntry, GeData] {
  const entry = withRole(param.string(1, '', name, { multiLine: true }), role);
  return [entry, GeData.string(JSON.stringify(value))];
}

function withRole(entry: DescEntry, role: string): DescEntry {
  entry.settings.setString(DESC_EXTRAS_ROLE, role);
  return entry;
}

/** The node's user data by name. Of two with one name, the later goes under its key. */
export function collectExtras(node: BaseList2D): Extras {
  const entries = [...node.getDynamicDescription()];
  if (entries.length === 0) return NONE;
  const roleOf = (entry: DescEntry): string => entry.settings.getString(DESC_EXTRAS_ROLE);
  const owners = new Map(entries.map((entry) => [entry.id.at(1).id, roleOf(entry)]));
  const members = new Map<string, DescEntry[]>();
  for (const entry of entries) {
    if (entry.isGroup || entry.type.dataType === nilType) continue;
    const owner = owners.get(entry.settings.getInt32(DESC_PARENTGROUP)) || 'own';
    members.set(owner, [...(members.get(owner) ?? []), entry]);
  }
  const gather = (list: readonly DescEntry[]): unknown => {
    const values = new Map<string, unknown>();
    for (const entry of list) {
      const value = toJson(node, entry, roleOf(entry) !== '');
      if (roleOf(entry) === 'whole' && list.length === 1) return value;
      if (roleOf(entry) === 'whole' && isJsonObject(value))
        for (const [name, item] of Object.entries(value)) values.set(name, item);
      else values.set(values.has(entry.label) ? entry.key : entry.label, value);
    }
    return Object.fromEntries(values);
  };
  return Object.fromEntries([...members].map(([owner, list]) => [owner, gather(list)]));
}

/** A node's own extras, with the groups that have no other place in the file under their labels. */
export function ownExtras(
  extras: Extras,
  isPlaced: Partial<Record<ExtrasOwner, unknown>>,
): unknown {
  const { own } = extras;
  const left = (Object.keys(GROUP_LABELS) as (keyof typeof GROUP_LABELS)[])
    .filter((owner) => owner in extras && !isPlaced[owner])
    .map((owner) => [GROUP_LABELS[owner], extras[owner]] as const);
  if (left.length === 0) return own;
  return { ...Object.fromEntries(left), ...(isJsonObject(own) ? own : { Extras: own }) };
}

function toJson(node: BaseList2D, entry: DescEntry, isJsonText: boolean): unknown {
  const data = node.getParameter(entry.id);
  const { value } = data;
  if (value instanceof Vector) return value.toArray();
  if (value instanceof BaseTime) return value.get();
  if (isJsonText && typeof value === 'string') {
    try {
      return JSON.parse(value);
    } catch {
      // An edit has made it ordinary text.
      return value;
    }
  }
  return mapReferences(entry.toPlain(data), (reference) => {
    if (reference instanceof BaseLink)
      return reference.getLink(node.getDocument())?.getName() ?? null;
    return reference instanceof Filename
      ? reference.path
      : Buffer.from(reference).toString('base64');
  });
}
