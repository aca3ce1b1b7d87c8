import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { DRIVERS } from '../scene/nodes/branchKinds';
import { listWithBranches } from '../scene/nodes/walk';
import { DRIVER, isDriver, sourceNode } from './drivers/drivers';
import { covers, getInfluences, INFLUENCE, keyOf } from './influences';

/** Keeps influences with a parameter whose key changes. One that is gone takes its own with it, and breaks the drivers that read it. */
export function followKey(node: BaseList2D, oldKey: string, newKey: string | null): void {
  const renamed = (key: string): string => `${newKey}${key.slice(oldKey.length)}`;
  for (const influence of getInfluences(node)) {
    if (!covers(oldKey, keyOf(influence))) continue;
    if (newKey === null) influence.remove();
    else influence.set(INFLUENCE.parameter, renamed(keyOf(influence)));
  }
  const doc = node.document;
  if (newKey === null || !doc) return;
  // Nothing links to the scene itself, so its readers must be searched for.
  const readers = node === doc ? listWithBranches(doc) : doc.getLinkUsers(node);
  for (const driver of readers.filter((each) => isDriver(each) && each.getBranchId() === DRIVERS)) {
    const sources = driver
      .get(DRIVER.sources)
      .map((source) =>
        sourceNode(source, doc) === node && covers(oldKey, source.key)
          ? { ...source, key: renamed(source.key) }
          : source,
      );
    driver.set(DRIVER.sources, sources);
  }
}
