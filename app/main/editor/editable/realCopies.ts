import { PlinthError } from '../../../shared/PlinthError';
import { getInfluences } from '../../animation/influences';
import { addMaterialTag, MATERIAL_TAG } from '../../builtins/materialTag';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { coverOf } from '../../scene/derived/copyLayout';
import { Ttexture } from '../../scene/types/nodeIds';
import { transformInfluences } from '../../scene/edits/spaces';
import { usesUpChildren } from '../../scene/derived/usedUp';
import { listSubtree } from '../../scene/nodes/walk';

const MOST_OBJECTS = 100_000;

/** A generator's copies as objects in no list. The children that it uses up serve as their first copies, so that links to them hold. */
export function realCopies(generator: BaseObject): BaseObject[] {
  checkSize(generator);
  const cover = coverOf(generator);
  const templates = new Map<BaseObject, BaseObject>();
  const counts = new Map<BaseObject, number>();
  const made = (generator.getCopies() ?? []).map(({ source, matrix }) => {
    const known = templates.get(source);
    const object = known?.getClone() ?? firstCopy(source, generator, cover);
    if (!known) templates.set(source, object);
    const number = (counts.get(source) ?? 0) + 1;
    counts.set(source, number);
    return { object, matrix, name: number > 1 ? `${source.getName()} ${number}` : null };
  });
  return made.map(({ object, matrix, name }) => {
    object.setMl(matrix);
    if (name) object.setName(name);
    return object;
  });
}

function checkSize(generator: BaseObject): void {
  const refuse = (cause: string): PlinthError =>
    new PlinthError(
      'invalid-argument',
      `${generator.describe()} cannot be made editable. ${cause}`,
    );
  const problem = generator.getCopyProblem();
  if (problem) throw refuse(problem);
  const sizes = new Map<BaseObject, number>();
  let total = 0;
  for (const { source } of generator.getCopies() ?? []) {
    const size = sizes.get(source) ?? listSubtree(source).length;
    sizes.set(source, size);
    total += size;
  }
  if (total > MOST_OBJECTS)
    throw refuse(`It would become more than ${MOST_OBJECTS.toLocaleString('en')} objects`);
}

function firstCopy(
  source: BaseObject,
  generator: BaseObject,
  cover: BaseMaterial | null,
): BaseObject {
  const isUsedUp = source.getUp() === generator && usesUpChildren(generator);
  const object = isUsedUp ? source : source.getClone();
  // Outside the scene, links to materials cannot be followed; so the source is asked.
  const areBare = listSubtree(source).map(
    (each) =>
      each.getPartMaterials().includes(null) || (each.getCopies() !== null && !coverOf(each)),
  );
  const varyingCovers = generator
    .getTags()
    .filter((tag) => tag.getType() === Ttexture && tag.get(MATERIAL_TAG.part) === 0)
    .filter((tag) => getInfluences(tag).length > 0);
  for (const [index, each] of listSubtree(object).entries()) {
    if (!areBare[index]) continue;
    for (const varying of varyingCovers.toReversed()) each.insertTag(varying.getClone());
    if (!cover || varyingCovers.some((tag) => tag.getMaterialAssignment()?.material === cover))
      continue;
    // First, so that the object's own tags cover it.
    const tag = addMaterialTag(each, cover);
    tag.remove();
    each.insertTag(tag);
  }
  // The copy's matrix already holds the aim.
  for (const tag of object.getTags()) if (tag.nodeData.getAim) tag.remove();
  // They would put all the copies in one place.
  for (const influence of transformInfluences(object)) influence.remove();
  if (!isUsedUp) {
    object.set(base.ID_BASEOBJECT_VISIBILITY_EDITOR, base.OBJECT_UNDEF);
    object.set(base.ID_BASEOBJECT_VISIBILITY_RENDER, base.OBJECT_UNDEF);
  }
  object.remove();
  return object;
}
