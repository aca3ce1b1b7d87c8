import { BaseLink } from '../../../shared/data/BaseLink';
import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { OVERRIDES } from '../../scene/nodes/branchKinds';
import { createNode } from '../../scene/nodes/createNode';
import { CToverride } from '../../scene/types/nodeIds';
import { registerPlainType } from '../../scene/types/registerPlainType';
import { covers, INFLUENCE, isInTake, keyOf } from '../influences';

/** No parameter describes it, since it may be of any type. In the container, its links and files are found like any others. */
const VALUE_ID = 1001;

const OVERRIDE_TYPE = registerPlainType(
  CToverride,
  'override',
  'Override',
  Object.values(INFLUENCE),
);

export function overrideValue(override: BaseList2D): GeData {
  return override.getDataInstance().getData(VALUE_ID);
}

export function setOverride(
  node: BaseList2D,
  entry: DescEntry,
  take: BaseList2D,
  value: GeData,
): void {
  const branch = node.getBranch(OVERRIDES);
  const inTake = branch.getItems().filter((each) => isInTake(each, take));
  const same = inTake.find((each) => keyOf(each) === entry.key);
  // Those of its parts would lie over it.
  for (const other of inTake) if (other !== same && covers(entry.key, keyOf(other))) other.remove();
  const override = same ?? createNode(OVERRIDE_TYPE);
  override.setAll(INFLUENCE, { parameter: entry.key, take: BaseLink.to(take) });
  override.getDataInstance().setData(VALUE_ID, value);
  if (!same) branch.insertLast(override);
}
