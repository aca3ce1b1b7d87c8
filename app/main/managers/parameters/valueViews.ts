import { BaseLink } from '../../../shared/data/BaseLink';
import { Filename } from '../../../shared/data/Filename';
import type { GeData } from '../../../shared/data/GeData';
import { mapReferences } from '../../../shared/data/Plain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { CUSTOMGUI_BITMAPBUTTON, DESC_CUSTOMGUI } from '../../../shared/description/descriptionIds';
import { differingColorParts } from '../../../shared/parts/colorParts';
import type { NodeView, ValueView } from '../../../shared/protocol/views';
import { imageName, textureType } from '../../../shared/scene/Texture';
import { mayAnimate } from '../../animation/influences';
import { holderOf } from '../../animation/Target';
import type { FileServer } from '../../editor/FileServer';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { MSG_DESCRIPTION_GETBITMAP, type NodeMessage } from '../../scene/messages/nodeMessages';
import { readParameter } from '../../scene/parameters/parameterAccess';
import { iconName, nodeView } from '../nodeView';
import { Family } from './Family';
import { originView } from './originView';
import { shortText } from './shortText';

/** The values of parameters and of their sub-channels across some nodes, by key. */
export function valueViews(
  nodes: readonly BaseList2D[],
  entries: readonly DescEntry[],
  files: FileServer,
): [string, ValueView][] {
  const [first] = nodes;
  if (!first) return [];
  const families = Family.sort(nodes);
  const hasOrigins = families.some((family) => family.mayHaveOrigins);
  return entries.flatMap((shown) => {
    const samples = families.flatMap((family) => {
      const root = family.description.find(shown.root.key);
      if (!root) return [];
      return {
        values: family.valuesOf(root),
        initial: family.members[0].getParameterDefault(root),
      };
    });
    const isEnabled = families.every((family) => {
      const own = family.description.find(shown.key);
      return own && family.isEnabled(own.root);
    });
    const origin = hasOrigins ? originView(nodes, shown.key) : undefined;
    const canAnimate = families.every(({ description, members: [node] }) => {
      const own = description.find(shown.key);
      const held = own && node.document && holderOf(node, own);
      return held && mayAnimate(held.host, held.entry);
    });
    return withChannels(shown).map((entry): [string, ValueView] => {
      const value = entry.readFrom(readParameter(first, entry.root));
      const differs = (values: readonly GeData[], other: GeData): boolean =>
        values.some((data) => !entry.readFrom(data).equals(other));
      const isMixed = samples.some(({ values }) => differs(values, value));
      const isChanged = samples.some(({ values, initial }) =>
        differs(isMixed ? values : values.slice(0, 1), entry.readFrom(initial)),
      );
      const mixedParts =
        isMixed && ['color', 'colora'].includes(entry.type.name)
          ? differingColorParts(
              samples.flatMap(({ values }) => values).map((data) => entry.readFrom(data).write()),
            )
          : undefined;
      return [
        entry.key,
        // A spread takes several times as long.
        Object.assign(appearance(entry, value, first, files), {
          isMixed,
          mixedParts,
          isEnabled,
          isChanged,
          canAnimate,
          origin: origin && entry !== shown ? originView(nodes, entry.key) : origin,
        }),
      ];
    });
  });
}

export function withChannels(entry: DescEntry): DescEntry[] {
  return [entry, ...entry.channels.filter((channel) => !channel.isHidden).flatMap(withChannels)];
}

type Appearance = Omit<ValueView, 'isMixed' | 'isEnabled' | 'isChanged'>;

export function appearance(
  entry: DescEntry,
  data: GeData,
  node: BaseList2D,
  files: FileServer,
): Appearance {
  if (entry.settings.getInt32(DESC_CUSTOMGUI) === CUSTOMGUI_BITMAPBUTTON) {
    const request: NodeMessage = { type: MSG_DESCRIPTION_GETBITMAP, descId: entry.id, image: null };
    node.message(request);
    return {
      value: null,
      icon: request.image === null ? undefined : iconName(request.image, files),
    };
  }
  if (data.dataType === textureType) {
    const { image } = data.get(textureType);
    if (!image) return { value: null, text: '' };
    return {
      value: image instanceof Filename ? image.path : null,
      text: imageName(image),
      image: files.idOfImage(image),
    };
  }
  const targets: NodeView[] = [];
  const value = mapReferences(entry.toPlain(data), (reference) => {
    if (!(reference instanceof BaseLink))
      return reference instanceof Filename ? reference.path : null;
    const target = reference.getLink(node.document);
    if (target) targets.push(nodeView(target, files));
    return reference;
  });
  return {
    value,
    targets: targets.length > 0 ? targets : undefined,
    frameRate: entry.type.name === 'time' ? node.document?.get(DOCUMENT.frameRate) : undefined,
    text: shortText(entry, data, targets),
  };
}
