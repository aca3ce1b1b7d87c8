import * as three from 'three';
import { Euler, MathUtils, Ray, Vector2, Vector3 } from 'three';
import type { ViewedCamera, ViewPose } from '../../../shared/protocol/viewportMessages';

const FIELD_OF_VIEW = MathUtils.degToRad(35);
const TAN_HALF_VIEW = Math.tan(FIELD_OF_VIEW / 2);
const QUARTER = Math.PI / 2;
const HOME = { pitch: MathUtils.degToRad(-20), heading: MathUtils.degToRad(30), distance: 6 };
/** The share of the view that framed things fill, and that a camera's picture does. */
const FILL = 0.86;
const NEAREST = 1e-5;
const FARTHEST = 1e9;

/** The pitch and heading of each view along an axis. */
const SIDES = {
  Front: [0, 0],
  Back: [0, Math.PI],
  Right: [0, QUARTER],
  Left: [0, -QUARTER],
  Top: [-QUARTER, 0],
  Bottom: [QUARTER, 0],
} as const;
export type Side = keyof typeof SIDES;

/** A camera of the scene, with its world matrix. */
export type PlacedCamera = ViewedCamera & { readonly matrix: three.Matrix4 };

/**
 * The editor's camera, which circles a target or looks through a camera of the scene. Moving it leaves that
 * camera behind. Points on screen are CSS pixels from the view's top left.
 */
export class ViewCamera {
  readonly size = new Vector2(1, 1);
  /** What the view circles. */
  readonly target = new Vector3();
  distance = HOME.distance;
  /** Set while it looks along an axis, which is always without perspective. */
  side: Side | null = null;
  through: PlacedCamera | null = null;
  /** What to circle on leaving a camera. It is asked only then, since it looks at every object. */
  findSubject = (): three.Box3 => new three.Box3();
  /** How much of the view's height was the picture of the camera that was left, and will be if that follows. */
  private pictureShare = 1;
  private prefersOrthographic = false;
  /** What was framed without perspective, until the view is panned or zoomed. */
  private framedFlat: three.Box3 | null = null;
  /** The view's own place, which it returns to from a camera. */
  private readonly own = {
    target: new Vector3(),
    angles: new Euler(HOME.pitch, HOME.heading, 0, 'YXZ'),
    distance: HOME.distance,
  };
  private readonly perspective = new three.PerspectiveCamera();
  private readonly orthographic = new three.OrthographicCamera();

  constructor() {
    this.update();
  }

  get isOrthographic(): boolean {
    if (this.through) return this.through.lens.kind === 'orthographic';
    return this.prefersOrthographic || this.side !== null;
  }

  get camera(): three.PerspectiveCamera | three.OrthographicCamera {
    return this.isOrthographic ? this.orthographic : this.perspective;
  }

  /** The size of a pixel: in perspective, at a depth of one metre. */
  get pixelSize(): number {
    const { through, pictureSize } = this;
    if (!through || !pictureSize)
      return (2 * TAN_HALF_VIEW * (this.isOrthographic ? this.distance : 1)) / this.size.y;
    const { height, fieldOfView, aspect } = through.lens;
    // As in a render, a picture that is narrower than the lens shows more above and below.
    const lensPixels = Math.min(pictureSize.y, pictureSize.x / aspect);
    return (this.isOrthographic ? height : 2 * Math.tan(fieldOfView / 2)) / lensPixels;
  }

  /** The frame of the camera's picture, which is in the middle of the view. */
  get pictureSize(): Vector2 | null {
    if (!this.through) return null;
    const { aspect } = this.through;
    const height = Math.min(this.size.y, this.size.x / aspect) * FILL;
    return new Vector2(height * aspect, height);
  }

  get pose(): ViewPose {
    const { x, y, z } = new Euler().setFromQuaternion(this.camera.quaternion, 'YXZ');
    return {
      target: this.target.toArray(),
      rotation: [x, y, z],
      height:
        this.pixelSizeAt(this.target) * (this.pictureSize?.y ?? this.size.y * this.pictureShare),
      fieldOfView: this.through?.lens.fieldOfView ?? FIELD_OF_VIEW,
      isOrthographic: this.isOrthographic,
    };
  }

  resize(width: number, height: number): void {
    this.size.set(width, height);
    this.update();
  }

  reset(): void {
    this.own.target.set(0, 0, 0);
    this.own.angles.set(HOME.pitch, HOME.heading, 0);
    this.own.distance = HOME.distance;
    this.side = this.through = this.framedFlat = null;
    this.pictureShare = 1;
    this.update();
  }

  lookFrom(side: Side): void {
    const [pitch, heading] = SIDES[side];
    this.own.angles.set(pitch, heading, 0);
    this.side = side;
    this.through = null;
    this.update();
  }

  setOrthographic(isOrthographic: boolean): void {
    this.prefersOrthographic = isOrthographic;
    this.side = this.through = null;
    this.update();
    this.reframeInPerspective();
  }

  /** The target is put as deep as `subject`, if that is in front of the camera. */
  lookThrough(camera: PlacedCamera | null, subject = this.own.target): void {
    this.through = camera;
    if (camera) this.pictureShare = 1;
    this.update(subject);
  }

  /** In radians. */
  turn(right: number, down: number): void {
    this.leaveCamera();
    const { angles } = this.own;
    angles.set(MathUtils.clamp(angles.x - down, -QUARTER, QUARTER), angles.y - right, 0);
    this.side = null;
    this.update();
    this.reframeInPerspective();
  }

  /** What is as deep as the target follows by this many pixels. */
  pan(right: number, down: number): void {
    this.leaveCamera();
    this.framedFlat = null;
    const shift = new Vector3(-right, down, 0).multiplyScalar(this.pixelSizeAt(this.target));
    this.own.target.add(shift.applyQuaternion(this.camera.quaternion));
    this.update();
  }

  /** A factor above 1 moves away. What is at the point, and as deep as the target, stays there. */
  zoom(factor: number, point?: Vector2): void {
    this.leaveCamera();
    this.framedFlat = null;
    const { own } = this;
    const distance = MathUtils.clamp(own.distance * factor, NEAREST, FARTHEST);
    if (point) own.target.lerp(this.pointAt(point), 1 - distance / own.distance);
    own.distance = distance;
    this.update();
  }

  /** Keeps the direction of view; for a single point, the distance too. */
  frame(box: three.Box3): void {
    if (box.isEmpty()) return;
    this.leaveCamera();
    this.pictureShare = 1;
    box.getCenter(this.own.target);
    const half = box.getSize(new Vector3()).multiplyScalar(0.5);
    const toView = this.camera.quaternion.clone().invert();
    let distance = 0;
    for (let bits = 0; bits < 8; bits++) {
      const corner = new Vector3(bits & 1 ? 1 : -1, bits & 2 ? 1 : -1, bits & 4 ? 1 : -1);
      const { x, y, z } = corner.multiply(half).applyQuaternion(toView);
      const extent = Math.max((Math.abs(x) * this.size.y) / this.size.x, Math.abs(y));
      const nearness = this.isOrthographic ? 0 : z;
      distance = Math.max(distance, nearness + extent / (TAN_HALF_VIEW * FILL));
    }
    this.zoom(distance > 0 ? distance / this.distance : 1);
    if (this.isOrthographic) this.framedFlat = box.clone();
  }

  /** Sets the clip planes so that they hold the box and suit the zoom. A camera of the scene has its own. */
  clipTo(box: three.Box3): void {
    const { camera, distance, isOrthographic } = this;
    const gap = box.isEmpty() ? 0 : box.distanceToPoint(camera.position);
    const reach = (gap + box.getSize(new Vector3()).length()) * 1.1;
    const far = Math.max(distance * (isOrthographic ? 10 : 100), reach);
    const lens = this.through?.lens;
    camera.near = lens ? lens.near || distance / 1000 : isOrthographic ? -far : distance / 100;
    camera.far = Math.max(lens?.far || far, camera.near * 1.001);
    camera.updateProjectionMatrix();
  }

  pixelSizeAt(point: Vector3): number {
    return this.pixelSize * (this.isOrthographic ? 1 : Math.abs(this.depthOf(point)));
  }

  /** The unit direction in which a point is seen. */
  sightTo(point: Vector3): Vector3 {
    if (this.isOrthographic) return this.camera.getWorldDirection(new Vector3());
    return point.clone().sub(this.camera.position).normalize();
  }

  /** Null for a point behind the camera. */
  project(point: Vector3): Vector2 | null {
    const nearest = this.isOrthographic ? this.camera.near : this.distance * NEAREST;
    if (!(this.depthOf(point) > nearest)) return null;
    const { x, y } = point.clone().project(this.camera);
    return new Vector2((1 + x) / 2, (1 - y) / 2).multiply(this.size);
  }

  /** What is at a point of the view and as deep as the target. */
  pointAt({ x, y }: Vector2): Vector3 {
    return new Vector3(x - this.size.x / 2, this.size.y / 2 - y, 0)
      .multiplyScalar(this.pixelSizeAt(this.target))
      .applyQuaternion(this.camera.quaternion)
      .add(this.target);
  }

  rayThrough(point: Vector2): Ray {
    const seen = this.pointAt(point);
    const direction = this.sightTo(seen);
    const origin = this.isOrthographic
      ? seen.addScaledVector(direction, this.camera.near - this.distance)
      : this.camera.position.clone();
    return new Ray(origin, direction);
  }

  private depthOf(point: Vector3): number {
    return -point.clone().applyMatrix4(this.camera.matrixWorldInverse).z;
  }

  /** A flat framing ignores depth, so in perspective the eye could be inside what it framed. */
  private reframeInPerspective(): void {
    if (this.framedFlat && !this.isOrthographic) this.frame(this.framedFlat);
  }

  /** Goes on from what the camera shows. */
  private leaveCamera(): void {
    if (!this.through) return;
    const subject = this.findSubject();
    if (!subject.isEmpty()) this.update(subject.getCenter(new Vector3()));
    this.framedFlat = null;
    this.pictureShare = (this.pictureSize ?? this.size).y / this.size.y;
    const { own } = this;
    own.target.copy(this.target);
    own.angles.setFromQuaternion(this.camera.quaternion);
    own.angles.z = 0;
    own.distance = (this.pixelSizeAt(this.target) * this.size.y) / (2 * TAN_HALF_VIEW);
    this.setOrthographic(this.isOrthographic);
  }

  private update(subject = this.target): void {
    const { camera, own, through, size, perspective, orthographic } = this;
    if (through) {
      // A camera's scale, shear or mirroring does not change what it sees.
      const axis = (index: number): Vector3 =>
        new Vector3().setFromMatrixColumn(through.matrix, index);
      camera.quaternion.setFromRotationMatrix(
        new three.Matrix4().lookAt(axis(2), new Vector3(), axis(1)),
      );
      camera.position.copy(axis(3));
      const ahead = camera.getWorldDirection(new Vector3());
      const depth = subject.clone().sub(camera.position).dot(ahead);
      this.distance = depth > NEAREST ? depth : own.distance;
      this.target.copy(camera.position).addScaledVector(ahead, this.distance);
    } else {
      this.distance = own.distance;
      this.target.copy(own.target);
      camera.quaternion.setFromEuler(own.angles);
      camera.position.set(0, 0, own.distance).applyEuler(own.angles).add(own.target);
    }
    const top = (this.pixelSize * size.y) / 2;
    const aspect = size.x / size.y;
    if (this.isOrthographic)
      Object.assign(orthographic, { top, bottom: -top, right: top * aspect, left: -top * aspect });
    else Object.assign(perspective, { aspect, fov: MathUtils.radToDeg(2 * Math.atan(top)) });
    camera.updateMatrixWorld();
    camera.updateProjectionMatrix();
  }
}
