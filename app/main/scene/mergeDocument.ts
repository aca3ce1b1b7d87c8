import { getClips } from '../animation/clips';
import type { BaseDocument } from './BaseDocument';
import type { BaseList2D } from './BaseList2D';
import { BaseObject } from './BaseObject';
import { CLIPS, LAYERS } from './branchKinds';
import { getLayers } from './layers';
import { DOCUMENT } from './documentParameters';
import { Onull } from './nodeIds';

/** Moves all of `source` into `target` and returns the top object. Several are put under a null, so that a model moves as one. */
export function mergeDocument(
  target: BaseDocument,
  source: BaseDocument,
  groupName: string,
): BaseObject[] {
  target.sendInfo('beforeMerge');
  const notices = [target, source].map((doc) => doc.get(DOCUMENT.copyright));
  if (!notices[0]?.includes(notices[1] ?? ''))
    target.set(DOCUMENT.copyright, notices.filter(Boolean).join('; '));
  for (const material of source.getMaterials()) {
    material.remove();
    target.materials.insertLast(material);
  }
  for (const layer of getLayers(source)) {
    layer.remove();
    target.getBranch(LAYERS).insertLast(layer);
  }
  for (const clip of getClips(source)) {
    clip.remove();
    target.getBranch(CLIPS).insertLast(clip);
  }
  const objects = source.objects.getItems();
  for (const object of objects) object.remove();
  // The scene's user data, such as a model's licence, goes onto the top object if that has room.
  const hasUserData = (node: BaseList2D): boolean => [...node.getDynamicDescription()].length > 0;
  const isGrouped = objects.length > 1 || (hasUserData(source) && objects.some(hasUserData));
  const roots = isGrouped ? [groupOf(objects, groupName)] : objects;
  if (roots[0] && hasUserData(source))
    source.getDynamicDescription().copyTo(roots[0].getDynamicDescription());
  for (const root of roots) target.objects.insertLast(root);
  target.sendInfo('merge');
  return roots;
}

function groupOf(objects: readonly BaseObject[], name: string): BaseObject {
  const group = BaseObject.alloc(Onull);
  group.setName(name);
  for (const object of objects) object.insertUnderLast(group);
  return group;
}
