import { type BaseContainer, containerType } from '../../../shared/data/BaseContainer';
import type { DescID } from '../../../shared/description/DescID';
import type { Description } from '../../../shared/description/Description';
import { ID_USERDATA } from '../../../shared/description/descriptionIds';
import { param } from '../../../shared/description/param';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { NodeType } from '../types/NodeType';
import { askPlugin } from '../types/pluginCalls';
import { ID_USERDATA_DESCRIPTION, userDataEntries } from './userData';

const MOST_SHARED = 256;
const USER_DATA_TAB = param.group(ID_USERDATA, 'User Data', [], { open: true });

/** Copies of a node usually have the same user data, and then share a Description. */
const sharedByType = new WeakMap<NodeType, Map<string, Description>>();
/** While a hook describes a node, it reads the node through the Description that it started from. */
const beingDescribed = new Set<BaseList2D>();

/**
 * The type's Description, with the node's user data and whatever its plugin adds.
 * With `singleId` the plugin may leave out all else, so the result is not cached.
 */
export function describeNode(node: BaseList2D, singleId: DescID | null = null): Description {
  if (node.nodeData.getDDescription) node.document?.evaluation.settle();
  if (node.cachedDescription) return node.cachedDescription;
  node.checkAlive();
  const userData = node.data.getContainerInstance(ID_USERDATA_DESCRIPTION);
  const base = userData ? withUserData(node.nodeType, userData) : node.nodeType.description;
  if (!node.nodeData.getDDescription) return (node.cachedDescription = base);
  if (beingDescribed.has(node)) return base;
  beingDescribed.add(node);
  try {
    const described = askPlugin(node, 'getDDescription', () => {
      const description = base.getClone(singleId);
      node.nodeData.getDDescription?.(node, description);
      return description;
    });
    if (!singleId) node.cachedDescription = described ?? base;
    return described ?? base;
  } finally {
    beingDescribed.delete(node);
  }
}

function withUserData(type: NodeType, userData: BaseContainer): Description {
  const shared = sharedByType.get(type) ?? new Map<string, Description>();
  sharedByType.set(type, shared);
  const key = JSON.stringify(containerType.write(userData));
  const description = shared.get(key) ?? addUserData(type.description.getClone(), userData);
  if (shared.size >= MOST_SHARED) shared.clear();
  shared.set(key, description);
  return description;
}

function addUserData(description: Description, userData: BaseContainer): Description {
  const entries = userDataEntries(userData);
  description.setParameter(USER_DATA_TAB.id, USER_DATA_TAB.settings);
  // Groups first, since a member may be stored before the group that holds it.
  const groups = new Map([[0, USER_DATA_TAB.id]]);
  for (const [number, groupId] of groups) {
    for (const { entry } of entries.filter(({ group }) => group === number)) {
      if (description.find(entry.id) ?? description.find(entry.key)) continue;
      description.setParameter(entry.id, entry.settings, groupId);
      if (entry.isGroup) groups.set(entry.id.at(1).id, entry.id);
    }
  }
  return description;
}
