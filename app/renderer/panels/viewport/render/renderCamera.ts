import { Box3, MathUtils, Matrix4, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import type { RenderJob } from '../../../../shared/protocol/viewportMessages';
import { frameScene } from '../../../../shared/scene/frameScene';
import type { Lens } from '../../../../shared/scene/optics';
import { forEachBox } from '../lights/forEachBox';
import type { SceneCopy } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';
import { forEachPoint } from './forEachPoint';

export type RenderCamera = PerspectiveCamera | OrthographicCamera;

/** For a perspective camera whose near clip is 0, as a share of the way to the scene's far side. */
const USUAL_NEAR = 1e-4;

/** The view's camera as it is now. It keeps its vertical extent and takes the picture's shape. */
export function cameraOfView(view: ViewCamera, aspect: number): RenderCamera {
  if (view.through) return cameraOfLens(view.through.lens, aspect, view.through.matrix);
  const camera = view.camera.clone();
  if (camera instanceof PerspectiveCamera) camera.near = view.distance / 100;
  else Object.assign(camera, { left: -camera.top * aspect, right: camera.top * aspect });
  return camera;
}

/** The job's camera, or else the view's, or else one that frames the scene. */
export function renderCamera(job: RenderJob, scene: SceneCopy, view?: RenderCamera): RenderCamera {
  const aspect = job.width / job.height;
  const bounds = new Box3();
  for (const batch of scene.surfaces.batches) forEachBox(batch, (box) => bounds.union(box));
  const camera = job.camera
    ? cameraOfLens(job.camera.lens, aspect, scene.objects.get(job.camera.object)?.matrix)
    : (view ?? framingCamera(job, scene, aspect));
  const farthest = bounds.isEmpty()
    ? 1
    : bounds.distanceToPoint(camera.position) + bounds.getSize(new Vector3()).length() || 1;
  if (camera instanceof PerspectiveCamera) camera.near ||= farthest * USUAL_NEAR;
  const far = job.camera?.lens.far ?? 0;
  camera.far = far > camera.near ? far : Math.abs(camera.near) * 2 + farthest * 1.1;
  return camera;
}

function framingCamera({ standpoint }: RenderJob, scene: SceneCopy, aspect: number): RenderCamera {
  const camera = frameScene((visit) => {
    if (!standpoint) for (const batch of scene.surfaces.batches) forEachPoint(batch, visit);
  }, aspect);
  if (standpoint) {
    camera.position.fromArray(standpoint.position);
    camera.near = standpoint.near;
  }
  return camera;
}

/** A picture that is narrower than the lens's own shape shows more above and below, and loses nothing. */
function cameraOfLens(lens: Lens, aspect: number, matrix = new Matrix4()): RenderCamera {
  const widening = Math.max(lens.aspect / aspect, 1);
  const top = (lens.height / 2) * widening;
  const fieldOfView = 2 * Math.atan(Math.tan(lens.fieldOfView / 2) * widening);
  const camera =
    lens.kind === 'perspective'
      ? new PerspectiveCamera(MathUtils.radToDeg(fieldOfView), aspect)
      : new OrthographicCamera(-top * aspect, top * aspect, top, -top);
  camera.near = lens.near;
  // A camera's scale, shear or mirroring does not change what it sees.
  const [up, back] = [1, 2].map((axis) => new Vector3().setFromMatrixColumn(matrix, axis));
  if (up && back)
    camera.quaternion.setFromRotationMatrix(new Matrix4().lookAt(back, new Vector3(), up));
  camera.position.setFromMatrixPosition(matrix);
  return camera;
}
