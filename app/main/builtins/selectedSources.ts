import { type BaseDocument, type BaseObject, traverseChildren } from '../sdk';

/** The selected objects that a new generator copies: no lights or cameras, and none that another holds. */
export function selectedSources(doc: BaseDocument): BaseObject[] {
  const selected = doc
    .getActiveObjects()
    .filter((object) => object.getDown() ?? !(object.getLight() ?? object.getLens()));
  const sources = new Set<unknown>(selected);
  for (const object of selected)
    if (sources.has(object)) for (const { node } of traverseChildren(object)) sources.delete(node);
  return selected.filter((object) => sources.has(object));
}
