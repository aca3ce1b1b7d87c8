import { type Box3, MathUtils, PerspectiveCamera, Vector3 } from 'three';

const FIELD_OF_VIEW = 30;
/** From the front, a little to the right and above. */
const TO_CAMERA = new Vector3(0.55, 0.42, 1).normalize();
/** The share of the picture's width or height that the bounds may fill. */
const FILL = 0.92;

/** A camera that sees the whole box, as large as fits a picture of this shape. */
export function frameScene(bounds: Box3, aspect: number): PerspectiveCamera {
  const camera = new PerspectiveCamera(FIELD_OF_VIEW, aspect);
  camera.position.copy(TO_CAMERA);
  camera.lookAt(0, 0, 0);
  const centre = bounds.getCenter(new Vector3());
  const half = bounds.getSize(new Vector3()).multiplyScalar(0.5);
  if (half.lengthSq() === 0) half.setScalar(0.5);
  const slope = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2)) * FILL;
  const toView = camera.quaternion.clone().invert();
  let distance = 0;
  for (let corner = 0; corner < 8; corner++) {
    const signs = new Vector3(corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, corner & 4 ? 1 : -1);
    const { x, y, z } = signs.multiply(half).applyQuaternion(toView);
    distance = Math.max(distance, z + Math.max(Math.abs(x) / aspect, Math.abs(y)) / slope);
  }
  camera.position.multiplyScalar(distance).add(centre);
  camera.near = distance / 100;
  return camera;
}
