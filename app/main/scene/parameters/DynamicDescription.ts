import { BaseContainer } from '../../../shared/data/BaseContainer';
import { constrain } from '../../../shared/description/constrain';
import { DescEntry } from '../../../shared/description/DescEntry';
import type { DescID } from '../../../shared/description/DescID';
import * as ids from '../../../shared/description/descriptionIds';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../nodes/BaseList2D';
import { findStoredValue, removeStoredValue, storeValue } from './storedValues';
import { ID_USERDATA_DESCRIPTION, userDataEntries, userDataId, userDataKey } from './userData';

/**
 * A node's user data: parameters that it has beyond its type's. A settings container has the parameter's
 * DTYPE as its own id, as `getCustomDataTypeDefault` makes it.
 */
export class DynamicDescription implements Iterable<DescEntry> {
  /** @internal */
  constructor(private readonly node: BaseList2D) {}

  /** Adds a parameter or a group, last in `group`. Its key is `user.` and a form of its name, and outlasts renaming. */
  alloc(parameter: BaseContainer | DescEntry, group: DescID | null = null): DescID {
    const settings = settingsOf(parameter);
    const number = Math.max(0, ...[...this.stored].map(([taken]) => taken)) + 1;
    const name = settings.getString(ids.DESC_KEY) || settings.getString(ids.DESC_NAME);
    settings.setString(ids.DESC_KEY, userDataKey(name, new Set([...this].map(({ key }) => key))));
    settings.removeData(ids.DESC_PARENTGROUP);
    if (group) settings.setInt32(ids.DESC_PARENTGROUP, this.requireGroup(group));
    this.change((stored) => stored.setContainer(number, settings));
    return userDataId(number, settings.getId());
  }

  /** A copy of the settings, or null. */
  find(id: DescID): BaseContainer | null {
    return id.at(0).id === ids.ID_USERDATA
      ? (this.stored.getContainerInstance(id.at(1).id)?.getClone() ?? null)
      : null;
  }

  /** Replaces the settings; the key and the group stay. The value is kept as far as the new ones allow. */
  set(id: DescID, parameter: BaseContainer | DescEntry): void {
    const old = this.require(id);
    const settings = settingsOf(parameter);
    if ((old.getId() === ids.DTYPE_GROUP) !== (settings.getId() === ids.DTYPE_GROUP)) {
      throw new PlinthError(
        'invalid-argument',
        'A group cannot become a parameter, nor a parameter a group',
      );
    }
    for (const kept of [ids.DESC_KEY, ids.DESC_PARENTGROUP]) {
      if (old.findIndex(kept) >= 0) settings.setData(kept, old.getData(kept));
      else settings.removeData(kept);
    }
    const number = id.at(1).id;
    const data = this.node.getDataInstance();
    const entry = new DescEntry(userDataId(number, settings.getId()), settings);
    const value = findStoredValue(data, entry.id);
    this.change((stored) => stored.setContainer(number, settings));
    try {
      if (value) storeValue(data, entry.id, constrain(entry, value));
    } catch {
      removeStoredValue(data, entry.id);
    }
  }

  /** Changes the key that scenes, tables and the command line know the parameter by. */
  setKey(id: DescID, name: string): void {
    const settings = this.require(id);
    const key = userDataKey(name, new Set());
    if (key !== settings.getString(ids.DESC_KEY) && [...this].some((entry) => entry.key === key)) {
      throw new PlinthError(
        'invalid-argument',
        `${this.node.describe()} already has the key ${key}`,
      );
    }
    this.node.document?.evaluation.followKey(this.node, settings.getString(ids.DESC_KEY), key);
    settings.setString(ids.DESC_KEY, key);
    this.change((stored) => stored.setContainer(id.at(1).id, settings));
  }

  /** Puts the entry into `group` (null for the top level), before `before` or last. */
  move(id: DescID, group: DescID | null, before: DescID | null = null): void {
    const settings = this.require(id);
    const number = id.at(1).id;
    const parent = group ? this.requireGroup(group) : 0;
    if (this.withMembers(number).includes(parent))
      throw new PlinthError('invalid-argument', 'A group cannot go inside itself');
    if (parent === 0) settings.removeData(ids.DESC_PARENTGROUP);
    else settings.setInt32(ids.DESC_PARENTGROUP, parent);
    const old = this.stored.getClone();
    const order = [...old].map(([each]) => each).filter((each) => each !== number);
    const place = before ? order.indexOf(before.at(1).id) : -1;
    order.splice(place < 0 ? order.length : place, 0, number);
    this.change((stored) => {
      stored.flushAll();
      for (const each of order)
        stored.setContainer(each, each === number ? settings : old.getContainer(each));
    });
  }

  /** Removes the entry with its value, and a group with all that it holds. */
  remove(id: DescID): void {
    this.require(id);
    const numbers = this.withMembers(id.at(1).id);
    for (const { id: each, key } of this)
      if (numbers.includes(each.at(1).id))
        this.node.document?.evaluation.followKey(this.node, key, null);
    for (const number of numbers)
      removeStoredValue(this.node.getDataInstance(), userDataId(number));
    this.change((stored) => {
      for (const number of numbers) stored.removeData(number);
    });
  }

  /** Replaces the other node's user parameters, and their values, with these. */
  copyTo(target: DynamicDescription): void {
    const [from, to] = [this.node.getDataInstance(), target.node.getDataInstance()];
    for (const id of [ID_USERDATA_DESCRIPTION, ids.ID_USERDATA]) {
      if (from.findIndex(id) >= 0) to.setData(id, from.getData(id));
      else to.removeData(id);
    }
  }

  [Symbol.iterator](): Iterator<DescEntry> {
    return userDataEntries(this.stored)
      .map(({ entry }) => entry)
      .values();
  }

  private get stored(): BaseContainer {
    return (
      this.node.getDataInstance().getContainerInstance(ID_USERDATA_DESCRIPTION) ??
      new BaseContainer()
    );
  }

  private change(edit: (stored: BaseContainer) => void): void {
    const stored = this.stored.getClone();
    edit(stored);
    if (stored.getCount() > 0)
      this.node.getDataInstance().setContainer(ID_USERDATA_DESCRIPTION, stored);
    else this.node.getDataInstance().removeData(ID_USERDATA_DESCRIPTION);
  }

  private require(id: DescID): BaseContainer {
    const settings = this.find(id);
    if (!settings)
      throw new PlinthError(
        'not-found',
        `${this.node.describe()} has no user data ${id.toString()}`,
      );
    return settings;
  }

  private requireGroup(id: DescID): number {
    if (this.require(id).getId() !== ids.DTYPE_GROUP)
      throw new PlinthError('invalid-argument', `User data ${id.toString()} is not a group`);
    return id.at(1).id;
  }

  private withMembers(number: number): number[] {
    const entries = userDataEntries(this.stored);
    const numbers = new Set([number]);
    for (const holder of numbers) {
      for (const { entry, group } of entries) if (group === holder) numbers.add(entry.id.at(1).id);
    }
    return [...numbers];
  }
}

function settingsOf(parameter: BaseContainer | DescEntry): BaseContainer {
  const settings = (parameter instanceof DescEntry ? parameter.settings : parameter).getClone();
  if (parameter instanceof DescEntry) settings.setId(parameter.dtype);
  if (settings.getId() === ids.DTYPE_NONE) {
    throw new PlinthError(
      'invalid-argument',
      'User data needs a type: start its settings with getCustomDataTypeDefault',
    );
  }
  return settings;
}
