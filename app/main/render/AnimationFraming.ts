import { Box3, Matrix4, Vector3 } from 'three';
import type { Standpoint } from '../../shared/protocol/viewportMessages';
import { frameScene } from '../../shared/scene/frameScene';
import { isAnimated } from '../animation/isAnimated';
import { timesInRange } from '../animation/timesInRange';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { listPieces } from '../scene/derived/pieces';
import { renderVisibility } from '../scene/derived/visibility';
import { listWithBranches } from '../scene/nodes/walk';

const MOST_POSES = 31;
/** Copies that have more vertices than this in all are stood for by their boxes. */
const MOST_VERTICES = 200_000;

/** Frames a moving scene that has no camera: once for each take, over the scene's own range, so that the view stands still. */
export class AnimationFraming {
  private readonly isNeeded: boolean;
  private readonly known = new Map<string, Standpoint>();

  constructor(private readonly doc: BaseDocument) {
    this.isNeeded =
      !doc.getObjects().some((object) => object.getLens()) &&
      listWithBranches(doc).some(isAnimated);
  }

  /** In the current take. */
  standpointFor(aspect: number): Standpoint | undefined {
    const { doc, known } = this;
    if (!this.isNeeded) return undefined;
    const key = `${doc.getCurrentTake()?.marker} ${aspect}`;
    if (!known.has(key)) {
      const { position, near } = frameScene((visit) => {
        for (const time of timesInRange(doc, MOST_POSES))
          doc.evaluation.at(time, () => forEachPoint(doc, visit));
      }, aspect);
      known.set(key, { position: position.toArray(), near });
    }
    return known.get(key);
  }
}

function forEachPoint(doc: BaseDocument, visit: (point: Vector3) => void): void {
  const [point, world] = [new Vector3(), new Matrix4()];
  for (const object of doc.getObjects().filter(renderVisibility()))
    for (const { geometry, matrices } of listPieces(object))
      for (const { positions } of geometry.primitives) {
        const isMany =
          matrices.length > 1 && (positions.length / 3) * matrices.length > MOST_VERTICES;
        const points = isMany ? cornersOf(positions) : positions;
        for (const matrix of matrices) {
          const { v1, v2, v3, off } = object.getMg().mul(matrix);
          world.fromArray(
            [v1, v2, v3, off].flatMap(({ x, y, z }, at) => [x, y, z, Number(at === 3)]),
          );
          for (let at = 0; at < points.length; at += 3)
            visit(point.fromArray(points, at).applyMatrix4(world));
        }
      }
}

function cornersOf(positions: Float32Array): number[] {
  const { min, max } = new Box3().setFromArray(positions);
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [x, y, min.z, x, y, max.z]));
}
