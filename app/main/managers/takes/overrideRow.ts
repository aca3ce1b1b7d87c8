import { countOf } from '../../../shared/countOf';
import { colorToHex } from '../../../shared/data/color';
import { BaseLink } from '../../../shared/data/BaseLink';
import { referencesIn } from '../../../shared/data/Plain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { DTYPE_COLOR } from '../../../shared/description/descriptionIds';
import type { OverrideRow } from '../../../shared/protocol/takeMessages';
import { isDriver } from '../../animation/drivers/drivers';
import { driverText } from '../../animation/drivers/driverText';
import { hostOf, keyOf } from '../../animation/influences';
import { overrideValue } from '../../animation/takes/overrides';
import { getKeys, isTrack } from '../../animation/keys/tracks';
import { fitted } from '../../animation/evaluation/valueSteps';
import type { FileServer } from '../../editor/FileServer';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { nodeView } from '../nodeView';
import { shortText } from '../parameters/shortText';

export function overrideRow(influence: BaseList2D, files: FileServer): OverrideRow {
  const host = hostOf(influence);
  const entry = host.getDescription().find(keyOf(influence));
  // A tag goes by its object, since many have the same name.
  const owner = (host instanceof BaseTag ? host.getParent() : null) ?? host;
  return {
    node: influence.marker,
    host: { ...nodeView(host, files), name: owner.getName() || owner.getTypeName() },
    parameter: entry?.label ?? keyOf(influence),
    ...valueOf(influence, entry, files),
  };
}

function valueOf(
  influence: BaseList2D,
  entry: DescEntry | null | undefined,
  files: FileServer,
): Pick<OverrideRow, 'value' | 'color'> {
  if (isTrack(influence)) return { value: countOf(getKeys(influence).length, 'key') };
  if (isDriver(influence)) return { value: driverText(influence).replace(/^=?/, '=') };
  const data = entry && fitted(entry, overrideValue(influence));
  if (!data) return { value: 'No longer applies' };
  const targets = referencesIn(data.dataType.mayLink ? data.write() : null).flatMap((link) => {
    const target = link instanceof BaseLink ? link.getLink(influence.document) : null;
    return target ? [nodeView(target, files)] : [];
  });
  return {
    value: shortText(entry, data, targets) || 'None',
    ...(entry.dtype === DTYPE_COLOR && { color: colorToHex(data.getVector()) }),
  };
}
