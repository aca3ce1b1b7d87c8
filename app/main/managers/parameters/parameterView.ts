import type { DescEntry } from '../../../shared/description/DescEntry';
import * as ids from '../../../shared/description/descriptionIds';
import type { ParameterView } from '../../../shared/protocol/views';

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
    cycle: entry.cycle ?? undefined,
    channels: entry.channels.filter((channel) => !channel.isHidden).map(parameterView),
    isEditable: flag(ids.DESC_EDITABLE),
    isRemovable: flag(ids.DESC_REMOVEABLE),
    startsUnfolded: flag(ids.DESC_GUIOPEN),
    forbidsUnfolding: flag(ids.DESC_FORBID_INLINE_FOLDING),
    hasFixedGadget: flag(ids.DESC_NOGUISWITCH),
    hasLine: flag(ids.DESC_SEPARATORLINE),
  };
}
