import { MathUtils, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import type { RenderJob } from '../../../../shared/protocol/viewportMessages';
import type { SceneCopy } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';

export type RenderCamera = PerspectiveCamera | OrthographicCamera;

/** The view's camera as it is now. */
export function cameraOfView(view: ViewCamera): PerspectiveCamera {
  const camera = view.camera.clone();
  camera.near = view.distance / 100;
  return camera;
}

/** The job's camera, or else the view's. Either keeps its vertical extent and takes the picture's shape. */
export function renderCamera(
  job: RenderJob,
  scene: SceneCopy,
  view: PerspectiveCamera,
): RenderCamera {
  let camera: RenderCamera = view;
  const lens = job.camera?.lens;
  if (job.camera && lens) {
    const top = lens.height / 2;
    const right = (top * job.width) / job.height;
    camera =
      lens.kind === 'perspective'
        ? new PerspectiveCamera(MathUtils.radToDeg(lens.fieldOfView))
        : new OrthographicCamera(-right, right, top, -top);
    camera.near = lens.near;
    // A camera's scale does not change what it sees.
    const { matrix } = scene.objects.get(job.camera.object) ?? {};
    matrix?.decompose(camera.position, camera.quaternion, new Vector3());
  }
  const { reach } = scene;
  const farthest = reach.isEmpty()
    ? 0
    : reach.distanceToPoint(camera.position) + reach.getSize(new Vector3()).length();
  camera.far = lens && lens.far > 0 ? lens.far : camera.near + 1 + farthest * 1.1;
  return camera;
}
