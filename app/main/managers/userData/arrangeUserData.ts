import type { DescEntry } from '../../../shared/description/DescEntry';
import { DESC_KEY, DESC_NAME, DESC_PARENTGROUP } from '../../../shared/description/descriptionIds';
import type { UserDataEntry } from '../../../shared/protocol/attributeMessages';
import type { UserDataChange } from '../../../shared/protocol/valueMessages';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { userDataKey } from '../../scene/parameters/userData';
import { listUserDataTypes, startingSettings, userDataTypeOf } from './userDataTypes';

/** A node's user data as the tree that it is shown as. Several nodes are edited together by key. */
class UserDataTree {
  private readonly entries: DescEntry[];

  constructor(private readonly node: BaseList2D) {
    this.entries = [...node.getDynamicDescription()];
  }

  find(key: string | undefined): DescEntry | undefined {
    return this.entries.find((entry) => entry.key === key);
  }

  groupOf(entry: DescEntry): DescEntry | undefined {
    return this.entries.find(({ id }) => id.at(1).id === entry.settings.getInt32(DESC_PARENTGROUP));
  }

  membersOf(group: DescEntry | undefined): DescEntry[] {
    return this.entries.filter((entry) => this.groupOf(entry) === group);
  }

  neighbour(entry: DescEntry, step: -1 | 1): DescEntry | undefined {
    const siblings = this.membersOf(this.groupOf(entry));
    return siblings[siblings.indexOf(entry) + step];
  }

  put(entry: DescEntry, where: 'before' | 'after' | 'inside', target: DescEntry | undefined): void {
    if (!target || target === entry || (where === 'inside' && !target.isGroup)) return;
    const next =
      where === 'after' ? this.neighbour(target, 1) : where === 'before' ? target : undefined;
    if (next === entry) return;
    const group = where === 'inside' ? target : this.groupOf(target);
    this.node.getDynamicDescription().move(entry.id, group?.id ?? null, next?.id ?? null);
  }
}

export function listUserData(node: BaseList2D): UserDataEntry[] {
  const tree = new UserDataTree(node);
  const list = (group: DescEntry | undefined, depth: number): UserDataEntry[] =>
    tree.membersOf(group).flatMap((entry) => {
      const { key, label, isGroup, settings } = entry;
      const typeName =
        listUserDataTypes().find(({ id }) => id === userDataTypeOf(settings))?.label ??
        entry.type.name;
      return [
        { id: entry.id.at(1).id, key, label, isGroup, typeName, depth },
        ...(isGroup ? list(entry, depth + 1) : []),
      ];
    });
  return list(undefined, 0);
}

/** Adds the same entry, under one key, to each node. */
export function addUserData(
  nodes: readonly BaseList2D[],
  type: number,
  near: string | undefined,
): string {
  const settings = startingSettings(type);
  const taken = nodes.flatMap((node) => [...node.getDynamicDescription()]);
  const [keys, labels] = [
    new Set(taken.map(({ key }) => key)),
    new Set(taken.map(({ label }) => label)),
  ];
  const typeName = settings.getString(DESC_NAME);
  for (let number = 2; labels.has(settings.getString(DESC_NAME)); number++)
    settings.setString(DESC_NAME, `${typeName} ${number}`);
  const key = userDataKey(settings.getString(DESC_NAME), keys);
  settings.setString(DESC_KEY, key);
  for (const node of nodes) {
    node.getDynamicDescription().alloc(settings);
    const tree = new UserDataTree(node);
    const [added, target] = [tree.find(key), tree.find(near)];
    if (added) tree.put(added, target?.isGroup && !added.isGroup ? 'inside' : 'after', target);
  }
  return key;
}

export function changeUserData(node: BaseList2D, key: string, change: UserDataChange): void {
  const tree = new UserDataTree(node);
  const entry = tree.find(key);
  if (!entry) return;
  if (change.kind === 'remove') node.getDynamicDescription().remove(entry.id);
  else if (change.kind === 'drop') tree.put(entry, change.where, tree.find(change.on));
  else if (change.kind === 'out') tree.put(entry, 'after', tree.groupOf(entry));
  else if (change.kind === 'down') tree.put(entry, 'after', tree.neighbour(entry, 1));
  else tree.put(entry, change.kind === 'up' ? 'before' : 'inside', tree.neighbour(entry, -1));
}
