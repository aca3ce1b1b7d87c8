import { BaseLink } from '../../../shared/data/BaseLink';
import { PlinthError } from '../../../shared/PlinthError';
import { addMaterialTag, MATERIAL_TAG } from '../../builtins/materialTag';
import type { BaseMaterial } from '../../scene/BaseMaterial';
import type { BaseObject } from '../../scene/BaseObject';
import { checkUnlocked } from '../../scene/layers';
import { Ttexture } from '../../scene/nodeIds';
import { listSubtree } from '../../scene/walk';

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
  const reused = hidden.at(-1) === tags.at(-1) ? hidden.pop() : undefined;
  for (const tag of hidden) tag.remove();
  if (reused)
    reused.setAll(MATERIAL_TAG, {
      material: BaseLink.to(material),
      part: onePart === null ? 0 : onePart + 1,
    });
  else addMaterialTag(object, material, onePart);
}
