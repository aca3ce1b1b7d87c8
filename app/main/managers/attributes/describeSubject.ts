import { countOf } from '../../../shared/countOf';
import type { AttributeLayout } from '../../../shared/protocol/attributeMessages';
import type { FileServer } from '../../editor/FileServer';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { Mbase, Obase, Tbase } from '../../scene/types/nodeIds';
import { iconName, iconOf } from '../nodeView';
import type { Subject } from '../parameters/Subjects';
import { listUserData } from '../userData/arrangeUserData';

const MOST_NAMES_LISTED = 12;
const FAMILY_NOUNS = new Map([
  [Obase, 'Object'],
  [Tbase, 'Tag'],
  [Mbase, 'Material'],
]);

/** All of a layout but its groups. */
export function describeSubject(
  { id, nodes }: Subject,
  files: FileServer,
): Omit<AttributeLayout, 'groups'> {
  return {
    subject: id,
    ...heading(nodes, files),
    userData: nodes[0] ? listUserData(nodes[0]) : [],
  };
}

function heading(
  nodes: readonly BaseList2D[],
  files: FileServer,
): Omit<AttributeLayout, 'subject' | 'groups' | 'userData'> {
  const [first] = nodes;
  const names =
    nodes.slice(0, MOST_NAMES_LISTED).map(fullName).join(', ') +
    (nodes.length > MOST_NAMES_LISTED ? ', …' : '');
  if (first && nodes.length === 1)
    return { title: first.getTypeName(), names, ...iconOf(first, files) };
  const spec = nodes.every((node) => node.nodeType === first?.nodeType)
    ? first?.nodeType.spec
    : undefined;
  const noun = spec?.name ?? FAMILY_NOUNS.get(first?.getClassification() ?? 0) ?? 'Node';
  return {
    title: countOf(nodes.length, noun),
    names,
    icon: iconName(spec?.icon ?? 'object', files),
  };
}

/** A tag's own name is seldom more than its type's. */
function fullName(node: BaseList2D): string {
  if (node === node.document) return 'Settings';
  if (!(node instanceof BaseTag)) return node.getName();
  const name = (node.getMaterialAssignment()?.material ?? node).getName();
  return `${name} on ${node.getObject()?.getName() ?? ''}`;
}
