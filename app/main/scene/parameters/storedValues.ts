import { BaseContainer } from '../../../shared/data/BaseContainer';
import type { GeData } from '../../../shared/data/GeData';
import type { DescID } from '../../../shared/description/DescID';

// A parameter whose id has several levels, as user data's has, lives in sub-containers.

/** Null when the container holds no entry for it. */
export function findStoredValue(container: BaseContainer, id: DescID): GeData | null {
  let holder: BaseContainer | null = container;
  for (let level = 0; level < id.getDepth() - 1; level++)
    holder = holder?.getContainerInstance(id.at(level).id) ?? null;
  return holder?.getIndexData(holder.findIndex(id.at(-1).id)) ?? null;
}

export function storeValue(container: BaseContainer, id: DescID, data: GeData): void {
  let holder = container;
  for (let level = 0; level < id.getDepth() - 1; level++) {
    const subId = id.at(level).id;
    if (!holder.getContainerInstance(subId)) holder.setContainer(subId, new BaseContainer());
    holder = holder.getContainerInstance(subId) ?? holder;
  }
  holder.setData(id.at(-1).id, data);
}

/** Sub-containers that this leaves empty go too. */
export function removeStoredValue(container: BaseContainer, id: DescID, level = 0): void {
  const own = id.at(level).id;
  const inner = level < id.getDepth() - 1 ? container.getContainerInstance(own) : undefined;
  if (inner) removeStoredValue(inner, id, level + 1);
  if (inner === undefined || inner?.getCount() === 0) container.removeData(own);
}
