import { getInfluences } from '../../../animation/influences';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import type { BaseObject } from '../../../scene/nodes/BaseObject';
import type { WriteOptions } from '../../sceneFormats';
import { type AnimationsSnapshot, snapshotAnimations } from './snapshotAnimations';
import { snapshotScene } from '../../models/snapshotScene';
import { type SceneWithVariants, snapshotVariants } from './snapshotVariants';

export interface GltfSnapshot extends SceneWithVariants {
  /** Null for a still. */
  readonly animations: AnimationsSnapshot | null;
}

function hasInfluences(object: BaseObject): boolean {
  const isInfluenced = (node: BaseList2D): boolean => getInfluences(node).length > 0;
  return isInfluenced(object) || object.getTags().some(isInfluenced);
}

/** The current take without its keys, and those as animations, so that the playhead makes no difference. */
export function snapshotGltf(
  doc: BaseDocument,
  { only, isStill, isOneTake }: WriteOptions = {},
): GltfSnapshot {
  const posed = <Result>(work: () => Result): Result =>
    isStill ? work() : doc.evaluation.atRest(work);
  const { scene, animations } = posed(() => {
    const scene = snapshotScene(doc, { only });
    const objects = scene.objects
      .map(({ marker }) => doc.findObject(marker))
      .filter((object) => object !== null)
      .filter(hasInfluences);
    return { scene, animations: isStill ? null : snapshotAnimations(doc, objects) };
  });
  if (isOneTake || doc.getCurrentTake())
    return { ...scene, animations, variants: [], lostInTakes: [] };
  return { ...snapshotVariants(doc, scene, posed), animations };
}
