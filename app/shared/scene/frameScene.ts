import { MathUtils, PerspectiveCamera, Vector3 } from 'three';

const FIELD_OF_VIEW = 30;
/** From the front, a little to the right and above. */
const TO_CAMERA = new Vector3(0.55, 0.42, 1).normalize();
/** The share of the picture's width or height that the scene may fill. */
const FILL = 0.88;

/** A camera that sees every point, with the whole as large as fits a picture of this shape. */
export function frameScene(
  forEachPoint: (visit: (point: Vector3) => void) => void,
  aspect: number,
): PerspectiveCamera {
  const camera = new PerspectiveCamera(FIELD_OF_VIEW, aspect);
  camera.position.copy(TO_CAMERA);
  camera.lookAt(0, 0, 0);
  const slopeY = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2)) * FILL;
  const slopeX = slopeY * aspect;
  const toView = camera.quaternion.clone().invert();
  const seen = new Vector3();
  // Each side of the view is pushed in until it touches a point. The camera is where they meet.
  let [left, right, bottom, top, front] = [-Infinity, -Infinity, -Infinity, -Infinity, -Infinity];
  forEachPoint((point) => {
    const { x, y, z } = seen.copy(point).applyQuaternion(toView);
    if (!Number.isFinite(x + y + z)) return;
    left = Math.max(left, slopeX * z - x);
    right = Math.max(right, slopeX * z + x);
    bottom = Math.max(bottom, slopeY * z - y);
    top = Math.max(top, slopeY * z + y);
    front = Math.max(front, z);
  });
  if (front === -Infinity) left = right = bottom = top = front = 0;
  const back = Math.max((left + right) / slopeX, (bottom + top) / slopeY) / 2;
  // A lone point has no size to go by.
  const gap = back - front > Math.abs(front) * 1e-9 ? back - front : 1;
  camera.position
    .set((right - left) / 2, (top - bottom) / 2, front + gap)
    .applyQuaternion(camera.quaternion);
  camera.near = gap / 50;
  return camera;
}
