import { Box3, Vector3 } from 'three';
import type { SceneCopy } from './SceneCopy';

/** How many times larger than all the rest an object must be, to count as their floor or backdrop. */
const SCENERY_RATIO = 6;

/** Round all meshes, except one that the others are only a small thing on. */
export function subjectBounds(scene: Pick<SceneCopy, 'objects' | 'meshBoundsOf'>): Box3 {
  const size = new Vector3();
  const rest = new Box3();
  let [largest, largestSize] = [new Box3(), 0];
  for (const marker of scene.objects.keys()) {
    const box = scene.meshBoundsOf([marker]);
    const length = box.getSize(size).length();
    rest.union(length > largestSize ? largest : box);
    if (length > largestSize) [largest, largestSize] = [box, length];
  }
  if (rest.isEmpty()) return largest;
  const restSize = rest.getSize(size).length();
  const standsOnIt = largest.distanceToPoint(rest.getCenter(size)) <= restSize;
  return standsOnIt && largestSize > restSize * SCENERY_RATIO ? rest : rest.union(largest);
}
