import { countOf } from '../../../shared/countOf';
import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';
import type { AttributeLayout } from '../../../shared/protocol/attributeMessages';
import type { GroupView, ParameterView } from '../../../shared/protocol/views';
import type { BaseList2D } from '../../scene/BaseList2D';
import { BaseTag } from '../../scene/BaseTag';
import { Mbase, Obase, Tbase } from '../../scene/nodeIds';

const MOST_NAMES_LISTED = 12;
const FAMILY_NOUNS = new Map([
  [Obase, 'Object'],
  [Tbase, 'Tag'],
  [Mbase, 'Material'],
]);

let lastSubject = 0;

/** The nodes that an Attribute Manager shows together. */
export class Subject {
  readonly id = ++lastSubject;

  constructor(readonly nodes: readonly [BaseList2D, ...BaseList2D[]]) {}

  isMadeOf(nodes: readonly BaseList2D[]): boolean {
    return (
      nodes.length === this.nodes.length && nodes.every((node, index) => node === this.nodes[index])
    );
  }

  /** The layout, and the entries in it: those parameters that all the nodes have. */
  describe(): { layout: AttributeLayout; entries: DescEntry[] } {
    const [first] = this.nodes;
    const descriptions = new Set(this.nodes.map((node) => node.getDescription()));
    const entries: DescEntry[] = [];
    const isCommon = (entry: DescEntry): boolean =>
      [...descriptions].every((description) => {
        const own = description.find(entry.key);
        return own?.dtype === entry.dtype && !own.isHidden;
      });
    const viewsOf = (members: readonly DescEntry[]): (GroupView | ParameterView)[] =>
      members.flatMap((entry): (GroupView | ParameterView)[] => {
        if (entry.isGroup) return entry.isHidden ? [] : groupView(entry, viewsOf(entry.children));
        if (!isCommon(entry)) return [];
        entries.push(entry);
        return [parameterView(entry)];
      });
    const groups = viewsOf(first.getDescription().roots).filter((item) => 'items' in item);
    return { layout: { subject: this.id, ...this.heading(), groups }, entries };
  }

  private heading(): Pick<AttributeLayout, 'title' | 'names' | 'icon'> {
    const { nodes } = this;
    const [first] = nodes;
    const isOneType = nodes.every((node) => node.nodeType === first.nodeType);
    const noun = isOneType
      ? first.getTypeName()
      : (FAMILY_NOUNS.get(first.getClassification()) ?? 'Node');
    const names = nodes.slice(0, MOST_NAMES_LISTED).map(fullName);
    return {
      title: nodes.length === 1 ? noun : countOf(nodes.length, noun),
      names: names.join(', ') + (nodes.length > names.length ? ', …' : ''),
      icon: isOneType ? first.nodeType.spec.icon : 'object',
    };
  }
}

function groupView(group: DescEntry, items: (GroupView | ParameterView)[]): GroupView[] {
  if (items.length === 0) return [];
  return [
    {
      id: group.id.toString(),
      label: group.shortLabel,
      isOpen: group.settings.getBool(ids.DESC_DEFAULT),
      items,
    },
  ];
}

function parameterView(entry: DescEntry): ParameterView {
  const { key, label, shortLabel, unit, min, max, step, settings } = entry;
  return {
    key,
    label,
    shortLabel,
    type: entry.type.name,
    customGui: settings.getInt32(ids.DESC_CUSTOMGUI),
    unit,
    min,
    max,
    step,
    sliderRange: [
      settings.getFloat(ids.DESC_MINSLIDER, min),
      settings.getFloat(ids.DESC_MAXSLIDER, max),
    ],
    cycle: entry.cycle ?? undefined,
    channels: entry.channels.filter((channel) => !channel.isHidden).map(parameterView),
  };
}

/** A tag's own name is seldom more than its type's. */
function fullName(node: BaseList2D): string {
  if (!(node instanceof BaseTag)) return node.getName();
  const name = (node.getMaterialAssignment()?.material ?? node).getName();
  return `${name} on ${node.getObject()?.getName() ?? ''}`;
}
