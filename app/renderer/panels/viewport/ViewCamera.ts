import { type Box3, MathUtils, PerspectiveCamera, Ray, Spherical, Vector2, Vector3 } from 'three';

const FIELD_OF_VIEW = 35;
const TAN_HALF_VIEW = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
const HOME = new Spherical(6, MathUtils.degToRad(70), MathUtils.degToRad(30));
/** The share of the view that framed things fill. */
const FILL = 0.86;
const NEAREST = 1e-5;
const FARTHEST = 1e9;

/** The editor's camera, which circles a target. Points on screen are CSS pixels from the view's top left. */
export class ViewCamera {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  readonly target = new Vector3();
  readonly size = new Vector2(1, 1);
  private readonly orbit = HOME.clone();

  get distance(): number {
    return this.orbit.radius;
  }

  /** The size of a pixel at a depth of one metre. */
  get pixelSize(): number {
    return (2 * TAN_HALF_VIEW) / this.size.y;
  }

  resize(width: number, height: number): void {
    this.size.set(width, height);
    this.update();
  }

  reset(): void {
    this.orbit.copy(HOME);
    this.target.set(0, 0, 0);
    this.update();
  }

  /** In radians. */
  turn(right: number, down: number): void {
    this.orbit.theta -= right;
    this.orbit.phi = MathUtils.clamp(this.orbit.phi - down, 1e-3, Math.PI - 1e-3);
    this.update();
  }

  /** What is as deep as the target follows by this many pixels. */
  pan(right: number, down: number): void {
    const shift = new Vector3(-right, down, 0).multiplyScalar(this.pixelSize * this.distance);
    this.target.add(shift.applyQuaternion(this.camera.quaternion));
    this.update();
  }

  /** A factor above 1 moves away. */
  zoom(factor: number): void {
    this.orbit.radius = MathUtils.clamp(this.distance * factor, NEAREST, FARTHEST);
    this.update();
  }

  /** Keeps the direction of view; for a single point, the distance too. */
  frame(box: Box3): void {
    if (box.isEmpty()) return;
    box.getCenter(this.target);
    const half = box.getSize(new Vector3()).multiplyScalar(0.5);
    const toView = this.camera.quaternion.clone().invert();
    let distance = 0;
    for (let bits = 0; bits < 8; bits++) {
      const corner = new Vector3(bits & 1 ? 1 : -1, bits & 2 ? 1 : -1, bits & 4 ? 1 : -1);
      const { x, y, z } = corner.multiply(half).applyQuaternion(toView);
      const extent = Math.max(Math.abs(x) / this.camera.aspect, Math.abs(y));
      distance = Math.max(distance, z + extent / (TAN_HALF_VIEW * FILL));
    }
    this.zoom(distance > 0 ? distance / this.distance : 1);
  }

  /** Sets the clip planes so that they hold the box and suit the zoom. */
  clipTo(box: Box3): void {
    const { camera, distance } = this;
    const gap = box.isEmpty() ? 0 : box.distanceToPoint(camera.position);
    camera.near = distance / 100;
    camera.far = Math.max(distance * 100, (gap + box.getSize(new Vector3()).length()) * 1.1);
    camera.updateProjectionMatrix();
  }

  depthOf(point: Vector3): number {
    return -point.clone().applyMatrix4(this.camera.matrixWorldInverse).z;
  }

  /** Null for a point behind the camera. */
  project(point: Vector3): Vector2 | null {
    if (!(this.depthOf(point) > 0)) return null;
    const { x, y } = point.clone().project(this.camera);
    return new Vector2((1 + x) / 2, (1 - y) / 2).multiply(this.size);
  }

  rayThrough({ x, y }: Vector2): Ray {
    const { pixelSize, size, camera } = this;
    const direction = new Vector3((x - size.x / 2) * pixelSize, (size.y / 2 - y) * pixelSize, -1);
    return new Ray(camera.position.clone(), direction.transformDirection(camera.matrixWorld));
  }

  private update(): void {
    const { camera } = this;
    camera.aspect = this.size.x / this.size.y;
    camera.position.setFromSpherical(this.orbit).add(this.target);
    camera.lookAt(this.target);
    camera.updateMatrixWorld();
    camera.updateProjectionMatrix();
  }
}
