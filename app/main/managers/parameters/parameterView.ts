import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';
import type { ChoiceView, NodeKind, ParameterView } from '../../../shared/protocol/views';
import { Mbase, Obase, Tbase } from '../../scene/types/nodeIds';
import { nodeTypes } from '../../scene/types/nodeTypes';

const KINDS = new Map<number, NodeKind>([
  [Obase, 'objects'],
  [Tbase, 'tags'],
  [Mbase, 'materials'],
]);

export function parameterView(entry: DescEntry): ParameterView {
  const { key, label, shortLabel, unit, min, max, step, settings } = entry;
  const flag = (id: number): true | undefined => settings.getBool(id) || undefined;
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
    cycle: choiceViews(entry),
    acceptedKinds: entry.type.dataType.mayLink ? acceptedKinds(entry) : undefined,
    channels: entry.channels.filter((channel) => !channel.isHidden).map(parameterView),
    isEditable: flag(ids.DESC_EDITABLE),
    isRemovable: flag(ids.DESC_REMOVEABLE),
    startsUnfolded: flag(ids.DESC_GUIOPEN),
    forbidsUnfolding: flag(ids.DESC_FORBID_INLINE_FOLDING),
    hasFixedGadget: flag(ids.DESC_NOGUISWITCH),
    hasLine: flag(ids.DESC_SEPARATORLINE),
  };
}

function choiceViews({ cycle, settings }: DescEntry): ChoiceView[] | undefined {
  if (!cycle) return undefined;
  const icons = settings.getContainer(ids.DESC_CYCLEICONS);
  const listed = [...settings.getContainer(ids.DESC_CYCLE)];
  const afterSeparators = new Set(
    listed.flatMap(([value, label], index) =>
      value === -1 && label.getString() === '' ? (listed[index + 1]?.[0] ?? []) : [],
    ),
  );
  return cycle.map((choice, index) => {
    // An icon is given by its name, or by the id of a node type that has it.
    const icon =
      icons.getString(choice.value) || nodeTypes.find(icons.getInt32(choice.value))?.spec.icon;
    return {
      ...choice,
      icon: typeof icon === 'string' ? icon : undefined,
      followsSeparator: (index > 0 && afterSeparators.has(choice.value)) || undefined,
    };
  });
}

function acceptedKinds({ settings }: DescEntry): NodeKind[] {
  const typesIn = (id: number): number[] => [...settings.getContainer(id)].map(([type]) => type);
  const accepted = typesIn(ids.DESC_ACCEPT).map((type) =>
    KINDS.get(nodeTypes.find(type)?.spec.classification ?? type),
  );
  const refused = typesIn(ids.DESC_REFUSE).map((type) => KINDS.get(type));
  // Any kind of node may claim to be an instance of an id that is not a known type.
  const takesAny = accepted.length === 0 || accepted.includes(undefined);
  return [...KINDS.values()].filter(
    (kind) => (takesAny || accepted.includes(kind)) && !refused.includes(kind),
  );
}
