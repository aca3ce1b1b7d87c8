import type { KeyedValues } from '../../../../shared/protocol/attributeMessages';
import type {
  AxisView,
  DialogGroupView,
  DialogView,
  ElementView,
} from '../../../../shared/protocol/dialogViews';
import { parameterView } from '../../../managers/parameters/parameterView';
import { appearance, withChannels } from '../../../managers/parameters/valueViews';
import type { ManagerContext } from '../../../managers/Manager';
import { areaNumber } from '../../userAreas/areaLinks';
import type { DialogElement } from '../elements/DialogElement';
import { BFH_LEFT, BFV_FIT, BFV_SCALE, DLG_TYPE } from '../dialogIds';
import type { DialogLayout } from '../elements/DialogLayout';
import type { DialogSession } from './DialogSession';

const ALIGNMENTS = ['center', 'start', 'end', 'stretch'] as const;

export function dialogView({ layout, type, frame, pluginId, parent }: DialogSession): DialogView {
  const members = new Map<string | null, DialogElement[]>(layout.all.map(({ key }) => [key, []]));
  for (const element of layout.all)
    if (!element.isHidden) members.get(element.parent)?.push(element);
  const viewOf = (element: DialogElement): ElementView => {
    const {
      key,
      placement: { flags = 0, width, height },
    } = element;
    // The BFH_* bits are those of BFV_*, moved up.
    const placed = {
      key,
      horizontal: axisView(flags / BFH_LEFT, width),
      vertical: axisView(flags, height),
    };
    const isEnabled = layout.holdsUpwards(element, (each) => each.isEnabled);
    if (element.kind === 'group')
      return {
        ...placed,
        ...element.look,
        kind: 'group',
        isEnabled,
        children: members.get(key)?.map(viewOf) ?? [],
      };
    if (element.kind === 'subDialog')
      return { ...placed, kind: 'subDialog', dialog: element.dialog, isEnabled };
    if (element.kind === 'userArea')
      return {
        ...placed,
        kind: 'userArea',
        name: element.name,
        area: element.area && areaNumber(element.area),
      };
    if (element.kind !== 'gadget') return { ...placed, kind: element.kind };
    return {
      ...placed,
      kind: 'gadget',
      parameter: parameterView(element.entry),
      isPrimary: element.isDefault === true,
      look: element.look,
    };
  };
  return {
    title: layout.title,
    dockedAs: type === DLG_TYPE.DOCKED ? pluginId : undefined,
    isSubDialog: parent !== undefined,
    menus: layout.root.menus ?? [],
    isModal: type === DLG_TYPE.MODAL || type === DLG_TYPE.MODAL_RESIZEABLE,
    isPopup: type === DLG_TYPE.ASYNC_POPUPEDIT || type === DLG_TYPE.ASYNC_POPUP_RESIZEABLE,
    isResizable: type !== DLG_TYPE.MODAL && type !== DLG_TYPE.ASYNC_POPUPEDIT,
    frame,
    root: { ...(viewOf(layout.root) as DialogGroupView), title: '' },
  };
}

function axisView(flags: number, minSize?: number): AxisView {
  return {
    align: ALIGNMENTS[flags & BFV_FIT] ?? 'center',
    scales: (flags & BFV_SCALE) !== 0,
    minSize,
  };
}

export function dialogValues(layout: DialogLayout, { scene, files }: ManagerContext): KeyedValues {
  return layout.all.flatMap((gadget) => {
    if (gadget.kind !== 'gadget') return [];
    const { entry, data, isMixed } = gadget;
    const isEnabled = layout.holdsUpwards(gadget, (each) => each.isEnabled);
    return withChannels(entry).map(
      (part) =>
        [
          part.key,
          {
            ...appearance(part, part.readFrom(data), scene.doc, files),
            isMixed,
            isEnabled,
            isChanged: false,
          },
        ] as const,
    );
  });
}
