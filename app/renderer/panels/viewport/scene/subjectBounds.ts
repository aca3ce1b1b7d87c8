import { type Box3, Vector3 } from 'three';
import type { SceneCopy } from './SceneCopy';

/** How many times larger than all the rest an object must be, to count as their floor or backdrop. */
const SCENERY_RATIO = 6;

/** Round all meshes, except one that the others are only a small thing on. */
export function subjectBounds(scene: Pick<SceneCopy, 'objects' | 'meshBoundsOf'>): Box3 {
  const size = new Vector3();
  let [largest, largestSize] = [0, 0];
  for (const marker of scene.objects.keys()) {
    const length = scene.meshBoundsOf([marker]).getSize(size).length();
    if (length > largestSize) [largest, largestSize] = [marker, length];
  }
  const scenery = scene.meshBoundsOf([largest]);
  const rest = scene.meshBoundsOf([...scene.objects.keys()].filter((each) => each !== largest));
  if (rest.isEmpty()) return scenery;
  const restSize = rest.getSize(size).length();
  const standsOnIt = scenery.distanceToPoint(rest.getCenter(size)) <= restSize;
  return standsOnIt && largestSize > restSize * SCENERY_RATIO ? rest : rest.union(scenery);
}
