import { countOf } from '../../../shared/countOf';
import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';
import type { AttributeLayout } from '../../../shared/protocol/attributeMessages';
import type { GroupView, ParameterView } from '../../../shared/protocol/views';
import type { FileServer } from '../../editor/FileServer';
import type { BaseList2D } from '../../scene/BaseList2D';
import { BaseTag } from '../../scene/BaseTag';
import { Mbase, Obase, Tbase } from '../../scene/nodeIds';
import { iconName, iconOf } from '../nodeView';
import { parameterView } from '../parameters/parameterView';
import type { Subject } from '../parameters/Subjects';
import { listUserData } from '../userData/arrangeUserData';

const MOST_NAMES_LISTED = 12;
const FAMILY_NOUNS = new Map([
  [Obase, 'Object'],
  [Tbase, 'Tag'],
  [Mbase, 'Material'],
]);

type Item = GroupView | ParameterView;

/** The layout, and the entries in it: those parameters that all the nodes have. */
export function describeSubject(
  { id, nodes }: Subject,
  files: FileServer,
): { layout: AttributeLayout; entries: DescEntry[] } {
  const descriptions = [...new Set(nodes.map((node) => node.getDescription()))];
  const entries: DescEntry[] = [];
  const isCommon = (entry: DescEntry): boolean =>
    descriptions.every((description) => {
      const own = description.find(entry.key);
      return own?.dtype === entry.dtype && !own.isHidden;
    });
  const viewsOf = (members: readonly DescEntry[]): Item[] =>
    members.flatMap((entry): Item[] => {
      if (entry.isGroup) return entry.isHidden ? [] : groupView(entry, viewsOf(entry.children));
      if (!isCommon(entry)) return [];
      entries.push(entry);
      return [parameterView(entry)];
    });
  const items = viewsOf(descriptions[0]?.roots ?? []);
  const groups = items.filter((item) => 'items' in item);
  const loose = items.filter((item) => !('items' in item));
  if (loose.length > 0)
    groups.push({ id: 'other', label: 'Other', isOpen: true, columns: 1, items: loose });
  const userData = nodes[0] ? listUserData(nodes[0]) : [];
  return { layout: { subject: id, ...heading(nodes, files), groups, userData }, entries };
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

function groupView(group: DescEntry, items: Item[]): GroupView[] {
  if (items.every((item) => 'type' in item && item.type === 'separator')) return [];
  const { id, shortLabel, settings } = group;
  return [
    {
      id: id.toString(),
      label: shortLabel,
      isOpen: settings.getBool(ids.DESC_DEFAULT),
      columns: Math.max(settings.getInt32(ids.DESC_COLUMNS), 1),
      items,
    },
  ];
}

/** A tag's own name is seldom more than its type's. */
function fullName(node: BaseList2D): string {
  if (node === node.document) return 'Settings';
  if (!(node instanceof BaseTag)) return node.getName();
  const name = (node.getMaterialAssignment()?.material ?? node).getName();
  return `${name} on ${node.getObject()?.getName() ?? ''}`;
}
