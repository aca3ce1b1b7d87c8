import type { BaseContainer } from '../data/BaseContainer';
import { PlinthError } from '../PlinthError';
import { DescEntry } from './DescEntry';
import { DescID } from './DescID';
import { findDescription } from './descriptionRegistry';
import { parameterMenu, type ParameterMenuItem } from './parameterMenu';

/** Any way to name a parameter: its id, its DescID, its key (`position.x`) or its declaration. */
export type ParameterRef = number | string | DescID | DescEntry;

/** The parameters of a node, in a tree of groups. It is their only source: UI, files and commands all read it. */
export class Description implements Iterable<{ entry: DescEntry; group: DescEntry | null }> {
  /** The top level, usually the groups that show as tabs. */
  readonly roots: DescEntry[] = [];
  private readonly entriesById = new Map<string, DescEntry>();
  private readonly entriesByKey = new Map<string, DescEntry>();

  /** Copies the entries. A group whose id is already there is reopened, so a type can extend its base. */
  constructor(
    entries: readonly DescEntry[] = [],
    private readonly singleId: DescID | null = null,
  ) {
    this.include(entries, null);
  }

  /** Replaces the content with a registered description: a base such as `Obase`, or a node type by key or id. */
  loadDescription(nameOrId: string | number): void {
    const registered = findDescription(nameOrId);
    if (!registered) throw new PlinthError('not-found', `There is no description ${nameOrId}`);
    this.roots.length = 0;
    this.entriesById.clear();
    this.entriesByKey.clear();
    this.include(registered.entries, null);
  }

  /** Not null when only this parameter is wanted, so that `getDDescription` can skip the rest. */
  getSingleDescID(): DescID | null {
    return this.singleId;
  }

  /** Whether a parameter is worth describing: always, unless a single other one is wanted. */
  wants(id: DescID | number): boolean {
    return !this.singleId || (typeof id === 'number' ? new DescID(id) : id).isPartOf(this.singleId);
  }

  /** Adds declarations from `param`, with what they hold. */
  add(entries: DescEntry | readonly DescEntry[], groupId: DescID | number | null = null): void {
    this.include(entries instanceof DescEntry ? [entries] : entries, groupId);
  }

  /** A copy of a parameter's settings. */
  getParameter(ref: ParameterRef): BaseContainer | null {
    return this.getParameterI(ref)?.getClone() ?? null;
  }

  /** The settings themselves, to change. */
  getParameterI(ref: ParameterRef): BaseContainer | null {
    return this.find(ref)?.settings ?? null;
  }

  /** The id with its types filled in, or null if there is no such parameter. */
  checkDescID(id: DescID): DescID | null {
    return this.find(id)?.id ?? null;
  }

  /** The sub-channels of a parameter, as a Description of their own. */
  getSubDescription(ref: ParameterRef): Description {
    return new Description(
      (this.find(ref)?.channels ?? []).map(
        ({ id, settings }) => new DescEntry(new DescID(id.at(-1)), settings),
      ),
    );
  }

  /** The parameters that hold a value and are not hidden, as a menu with groups and sub-channels as sub-menus. */
  createPopupMenu(): ParameterMenuItem[] {
    return parameterMenu(this.roots);
  }

  /** Adds a parameter or a group under `groupId`, or replaces the settings of one that is there. */
  setParameter(
    givenId: DescID,
    settings: BaseContainer,
    groupId: DescID | number | null = null,
  ): DescEntry {
    // Settings from `getCustomDataTypeDefault` know their type.
    const id =
      givenId.at(-1).dtype === 0
        ? givenId.setId({ ...givenId.at(-1), dtype: settings.getId() })
        : givenId;
    const known = this.entriesById.get(id.toString());
    if (known) {
      if (!known.id.equals(id)) throw clash(`The id ${id.toString()}`, known);
      if (!known.isGroup) this.entriesByKey.delete(known.key);
      known.settings.mergeContainer(settings);
      return this.index(known);
    }
    const group = groupId === null ? null : this.find(groupId);
    if (group !== null && !group?.isGroup) {
      throw new PlinthError('not-found', `There is no group ${String(groupId)}`);
    }
    const entry = this.index(new DescEntry(id, settings.getClone()));
    (group?.children ?? this.roots).push(entry);
    return entry;
  }

  /** Finds sub-channels too. */
  find(ref: ParameterRef): DescEntry | undefined {
    if (typeof ref === 'number') return this.entriesById.get(String(ref));
    if (typeof ref === 'string') return this.findKey(ref);
    return this.findId(ref instanceof DescID ? ref : ref.id);
  }

  /** Every entry that holds a value, in the order shown. */
  getParameters(): DescEntry[] {
    return [...this].map(({ entry }) => entry).filter((entry) => !entry.isGroup);
  }

  getClone(singleId: DescID | null = null): Description {
    return new Description(this.roots, singleId);
  }

  /** Groups and parameters in the order shown, each with the group that holds it. */
  *[Symbol.iterator](): Iterator<{ entry: DescEntry; group: DescEntry | null }> {
    const pending = this.roots
      .map((entry) => ({ entry, group: null as DescEntry | null }))
      .reverse();
    for (let item = pending.pop(); item; item = pending.pop()) {
      yield item;
      const group = item.entry;
      pending.push(...group.children.map((entry) => ({ entry, group })).reverse());
    }
  }

  private include(entries: readonly DescEntry[], groupId: DescID | number | null): void {
    for (const entry of entries) {
      this.setParameter(entry.id, entry.settings, groupId);
      this.include(entry.children, entry.id);
    }
  }

  private index(entry: DescEntry): DescEntry {
    if (!entry.isGroup) {
      const other = this.entriesByKey.get(entry.key);
      if (other && other !== entry) throw clash(`The key "${entry.key}"`, other);
      this.entriesByKey.set(entry.key, entry);
    }
    this.entriesById.set(entry.id.toString(), entry);
    return entry;
  }

  private findKey(key: string): DescEntry | undefined {
    const entry = this.entriesByKey.get(key);
    const dot = key.lastIndexOf('.');
    if (entry || dot < 0) return entry;
    return this.findKey(key.slice(0, dot))?.channels.find((channel) => channel.key === key);
  }

  private findId(id: DescID): DescEntry | undefined {
    const entry = this.entriesById.get(id.toString());
    if (entry) return entry.id.equals(id) ? entry : undefined;
    if (id.getDepth() < 2) return undefined;
    return this.findId(id.popId())?.channels.find((channel) => channel.id.equals(id));
  }
}

function clash(what: string, holder: DescEntry): PlinthError {
  return new PlinthError('invalid-argument', `${what} is already used by ${holder.label}`);
}
