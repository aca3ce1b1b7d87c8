import { getClips } from '../../animation/keys/clips';
import { withTake } from '../../animation/takes/withTake';
import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseList2D } from '../nodes/BaseList2D';
import { BaseObject } from '../nodes/BaseObject';
import { CLIPS, LAYERS } from '../nodes/branchKinds';
import { getLayers } from '../layers';
import { DOCUMENT } from '../parameters/documentParameters';
import { mergeSceneInfluences, mergeTakes } from './mergeTakes';
import { Onull } from '../types/nodeIds';

/** Moves all of `source` into `target` and returns the top object. Several are put under a null, so that a model moves as one. */
export function mergeDocument(
  target: BaseDocument,
  source: BaseDocument,
  groupName: string,
): BaseObject[] {
  target.sendInfo('beforeMerge');
  mergeCopyright(target, source);
  mergeTakes(target, source);
  const objects = source.objects.getItems();
  // The scene's user data, such as a model's licence, goes onto the top object if that has room.
  const hasUserData = (node: BaseList2D): boolean => [...node.getDynamicDescription()].length > 0;
  const isGrouped = objects.length > 1 || (hasUserData(source) && objects.some(hasUserData));
  const root = isGrouped ? groupOf(source, objects, groupName) : (objects[0] ?? null);
  if (root && hasUserData(source))
    source.getDynamicDescription().copyTo(root.getDynamicDescription());
  mergeSceneInfluences(target, source, root);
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
  if (root) {
    root.remove();
    target.objects.insertLast(root);
  }
  target.sendInfo('merge');
  return root ? [root] : [];
}

function mergeCopyright(target: BaseDocument, source: BaseDocument): void {
  const added = source.get(DOCUMENT.copyright);
  if (added === '') return;
  withTake(target, null, () => {
    const own = target.get(DOCUMENT.copyright);
    if (!own.includes(added)) target.set(DOCUMENT.copyright, own ? `${own}; ${added}` : added);
  });
}

function groupOf(doc: BaseDocument, objects: readonly BaseObject[], name: string): BaseObject {
  const group = BaseObject.alloc(Onull);
  group.setName(name);
  doc.objects.insertLast(group);
  for (const object of objects) {
    object.remove();
    object.insertUnderLast(group);
  }
  return group;
}
