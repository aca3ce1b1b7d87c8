import { MAIN_TAKE, type TakeRow } from '../../../shared/protocol/takeMessages';
import { getInfluences, isInTake, keyOf } from '../../animation/influences';
import { overrideValue } from '../../animation/takes/overrides';
import { takeName } from '../../animation/takes/takeNames';
import { getTakes } from '../../animation/takes/takes';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { RENDER } from '../../scene/parameters/documentParameters';
import { CToverride } from '../../scene/types/nodeIds';
import { readStored } from '../../scene/parameters/parameterAccess';

/** It switches to no take, so it costs nothing for what they override. */
export function takeRows(doc: BaseDocument): TakeRow[] {
  const overrides = getInfluences(doc).filter(
    (each) => each.getType() === CToverride && keyOf(each) === RENDER.camera.key,
  );
  const rows = new Map<BaseList2D | null, TakeRow>();
  for (const take of [null, ...getTakes(doc)]) {
    const above = take && rows.get(take.getUp());
    const override = overrides.find((each) => isInTake(each, take));
    const own = take ? override && overrideValue(override) : readStored(doc, RENDER.camera);
    const camera = own?.getBaseLink().getLink(doc);
    const ownCamera = camera ? { node: camera.marker, name: camera.getName() } : null;
    rows.set(take, {
      node: take?.marker ?? MAIN_TAKE,
      name: takeName(take),
      depth: above ? above.depth + 1 : 0,
      camera: own ? ownCamera : (above?.camera ?? null),
      hasOwnCamera: take ? own !== undefined : ownCamera !== null,
    });
  }
  return [...rows.values()];
}
