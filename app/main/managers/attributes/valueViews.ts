import { linkType } from '../../../shared/data/basicTypes';
import { DA_CUSTOMDATATYPE } from '../../../shared/data/dataTypeIds';
import { Filename } from '../../../shared/data/Filename';
import type { GeData } from '../../../shared/data/GeData';
import { mapReferences } from '../../../shared/data/Plain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { ValueView } from '../../../shared/protocol/views';
import { imageName, textureType } from '../../../shared/scene/Texture';
import type { FileServer } from '../../editor/FileServer';
import type { BaseList2D } from '../../scene/BaseList2D';
import { nodeView } from '../nodeView';

/** The values of parameters and of their sub-channels across some nodes, by key. */
export function valueViews(
  nodes: readonly BaseList2D[],
  entries: readonly DescEntry[],
  files: FileServer,
): [string, ValueView][] {
  const views: [string, ValueView][] = [];
  for (const root of entries) {
    const { key } = root;
    // Nodes at their default share one value, so a large selection usually leaves few to compare.
    const rootValues = [...new Set(nodes.map((node) => node.getParameter(key)))];
    const isEnabled = nodes.every((node) => node.getEnabling(key));
    const hasChanged = (entry: DescEntry): boolean =>
      nodes.some((node) => {
        const own = node.getDescription().find(entry.key);
        return own !== undefined && !node.getParameter(own).equals(own.getDefault());
      });
    const pending = [root];
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      const shown = entry;
      const [first, ...others] = rootValues;
      if (!first) continue;
      const value = shown.readFrom(first);
      const isMixed = others.some((other) => !shown.readFrom(other).equals(value));
      const isChanged = shown === root && hasChanged(shown);
      views.push([
        shown.key,
        { ...appearance(shown, value, nodes[0], files), isMixed, isEnabled, isChanged },
      ]);
      pending.push(...shown.channels.filter((channel) => !channel.isHidden));
    }
  }
  return views;
}

function appearance(
  entry: DescEntry,
  data: GeData,
  node: BaseList2D | undefined,
  files: FileServer,
): Pick<ValueView, 'value' | 'text' | 'image' | 'target'> {
  if (data.dataType === linkType) {
    const target = data.getBaseLink().getLink(node?.document ?? null);
    return { value: null, target: target ? nodeView(target, files) : undefined };
  }
  if (data.dataType === textureType) {
    const { image } = data.get(textureType);
    if (!image) return { value: null };
    return {
      value: image instanceof Filename ? image.path : null,
      text: imageName(image),
      image: files.idOfImage(image),
    };
  }
  const value = mapReferences(entry.toPlain(data), (reference) =>
    reference instanceof Filename ? reference.path : null,
  );
  return data.getType() > DA_CUSTOMDATATYPE
    ? { value, text: data.dataType.toText(data.value) }
    : { value };
}
