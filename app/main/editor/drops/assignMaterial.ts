import { BaseLink } from '../../../shared/data/BaseLink';
import { PlinthError } from '../../../shared/PlinthError';
import { getInfluences } from '../../animation/influences';
import { addMaterialTag, MATERIAL_TAG } from '../../builtins/materialTag';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { checkUnlocked } from '../../scene/layers';
import { Ttexture } from '../../scene/types/nodeIds';
import { listSubtree } from '../../scene/nodes/walk';

export function hasSurface(object: BaseObject): boolean {
  return (object.getGeometry() ?? object.getCopies()) !== null;
}

/** The object itself if it has a surface, else those below it that do. */
export function surfacesOf(object: BaseObject): BaseObject[] {
  const surfaces = hasSurface(object) ? [object] : listSubtree(object).filter(hasSurface);
  if (surfaces.length === 0)
    throw new PlinthError('invalid-argument', `${object.describe()} has no surface to cover`);
  return surfaces;
}

/** Puts a material on one primitive, or on all, in place of the tags that it would hide. */
export function assignMaterial(
  object: BaseObject,
  material: BaseMaterial,
  part: number | null,
): void {
  checkUnlocked(object);
  const onePart = part !== null && (object.getGeometry()?.primitives.length ?? 0) > 1 ? part : null;
  const tags = object.getTags().filter((tag) => tag.getType() === Ttexture);
  const hidden = tags.filter(
    (tag) => onePart === null || tag.get(MATERIAL_TAG.part) === onePart + 1,
  );
  const evaluation = object.document?.evaluation;
  const isInTake = object.document?.getCurrentTake() && !evaluation?.newcomers.has(object);
  if (isInTake || tags.some((tag) => getInfluences(tag).length > 0)) {
    assignKeepingTags(object, hidden, material, onePart);
    return;
  }
  const reused = hidden.at(-1) === tags.at(-1) ? hidden.pop() : undefined;
  for (const tag of hidden) tag.remove();
  if (reused)
    reused.setAll(MATERIAL_TAG, {
      material: BaseLink.to(material),
      part: onePart === null ? 0 : onePart + 1,
    });
  else addMaterialTag(object, material, onePart);
}

/** Tags belong to all takes, so none is removed, and one that is added is empty in the others. */
function assignKeepingTags(
  object: BaseObject,
  hidden: readonly BaseTag[],
  material: BaseMaterial,
  part: number | null,
): void {
  const link = BaseLink.to(material);
  for (const tag of hidden) tag.set(MATERIAL_TAG.material, link);
  const shown = object.getPartMaterials();
  const isDone =
    part === null
      ? hidden.some((tag) => tag.get(MATERIAL_TAG.part) === 0) ||
        (shown.length > 0 && hidden.length > 0 && shown.every((each) => each === material))
      : hidden.length > 0 && shown[part] === material;
  if (isDone) return;
  const tag = BaseTag.alloc(Ttexture);
  tag.set(MATERIAL_TAG.part, part === null ? 0 : part + 1);
  // One for the whole object goes first, where it hides no part that another take covers.
  object.insertTag(tag, part === null ? undefined : object.getTags().at(-1));
  object.document?.evaluation.newcomers.delete(tag);
  tag.set(MATERIAL_TAG.material, link);
}
