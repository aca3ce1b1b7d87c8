import type { BaseDocument } from '../../scene/BaseDocument';
import type { WriteOptions } from '../sceneFormats';
import { type AnimationsSnapshot, snapshotAnimations } from './snapshotAnimations';
import { snapshotScene } from './snapshotScene';
import { type SceneWithVariants, snapshotVariants } from './snapshotVariants';

export interface GltfSnapshot extends SceneWithVariants {
  /** Null for a still. */
  readonly animations: AnimationsSnapshot | null;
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
    const objects = scene.objects.flatMap(({ marker }) => doc.findObject(marker) ?? []);
    return { scene, animations: isStill ? null : snapshotAnimations(doc, objects) };
  });
  if (isOneTake || doc.getCurrentTake())
    return { ...scene, animations, variants: [], lostInTakes: [] };
  return { ...snapshotVariants(doc, scene, posed), animations };
}
