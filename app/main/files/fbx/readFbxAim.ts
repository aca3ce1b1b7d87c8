import { BaseLink } from '../../../shared/data/BaseLink';
import { TARGET_TAG } from '../../builtins/targetTag';
import { BaseTag } from '../../scene/nodes/BaseTag';
import { Ttargetexpression } from '../../scene/types/nodeIds';
import type { PlacedModel } from './FbxModels';
import type { FbxObject } from './FbxObject';

/** Gives a camera or light that looks at another model a Target tag. */
export function readFbxAim(
  { model, object }: PlacedModel,
  all: ReadonlyMap<FbxObject, PlacedModel>,
): void {
  const aim = model.inputs.find(({ property }) => property === 'LookAtProperty');
  const target = aim && all.get(aim.object);
  if (!target || (model.kind !== 'Camera' && model.kind !== 'Light')) return;
  const tag = BaseTag.alloc(Ttargetexpression);
  tag.set(TARGET_TAG.target, BaseLink.to(target.object));
  object.insertTag(tag);
}
