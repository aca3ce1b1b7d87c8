import * as three from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import type { ViewCamera } from '../ViewCamera';
import type { Batch } from './Batch';
import { forEachSphere } from './forEachSphere';
import type { SceneCopy, Target } from './SceneCopy';
import type { Shape } from './Shape';

const HELPER_PIXELS = 16;
/** How near a click must come to a line or a point. */
const THIN_PIXELS = 5;
/** A sheared shape can reach this much further than its longest axis tells. */
const SHEAR_ROOM = Math.sqrt(3);

/** Built on the first pick that comes near. */
const trees = new WeakMap<Shape, MeshBVH>();

/** The helper at a point of the view, else the surface. */
export function pick(
  scene: SceneCopy,
  view: ViewCamera,
  point: three.Vector2,
  hasHelpers: boolean,
): Target | null {
  if (!hasHelpers) return pickSurface(scene, view, point);
  const origin = new three.Vector3();
  let nearest = HELPER_PIXELS;
  let target: Target | null = null;
  for (const node of [...scene.helpers.batches].flatMap(({ objects }) => objects)) {
    const object = scene.objects.get(node);
    const shown = object && view.project(origin.setFromMatrixPosition(object.matrix));
    const distance = shown?.distanceTo(point) ?? Infinity;
    if (distance < nearest) [nearest, target] = [distance, { node }];
  }
  return target ?? pickSurface(scene, view, point);
}

export function pickSurface(
  scene: SceneCopy,
  view: ViewCamera,
  point: three.Vector2,
): Target | null {
  const ray = view.rayThrough(point);
  const matrix = new three.Matrix4();
  let nearest = Infinity;
  let target: Target | null = null;
  for (const batch of scene.surfaces.batches) {
    const isThin = batch.shape.mode !== 'triangles';
    forEachSphere(batch, (sphere, slot) => {
      const slack = isThin ? THIN_PIXELS * view.pixelSizeAt(sphere.center) : 0;
      sphere.radius = sphere.radius * SHEAR_ROOM + slack;
      if (!ray.intersectsSphere(sphere) || sphere.distanceToPoint(ray.origin) > nearest) return;
      batch.matrixAt(slot, matrix);
      const distance = isThin
        ? distanceToThin(batch.shape, matrix, ray, slack)
        : distanceToTriangles(batch, matrix, ray);
      const node = batch.objects[slot];
      if (distance >= nearest || node === undefined) return;
      nearest = distance;
      target = { node, part: batch.parts[slot] };
    });
  }
  return target;
}

function distanceToTriangles(
  { shape, paint }: Batch,
  matrix: three.Matrix4,
  ray: three.Ray,
): number {
  const { side } = paint.materialFor(shape);
  if (matrix.determinant() === 0) {
    // An object that is scaled flat has no space of its own to cast the ray in.
    const flat = shape.geometry.clone().applyMatrix4(matrix);
    return new MeshBVH(flat).raycastFirst(ray, side)?.distance ?? Infinity;
  }
  // Indirect, or it would reorder the triangles that are being drawn.
  const tree = trees.get(shape) ?? new MeshBVH(shape.geometry, { indirect: true });
  trees.set(shape, tree);
  const hit = tree.raycastFirst(ray.clone().applyMatrix4(matrix.clone().invert()), side);
  return hit?.point.applyMatrix4(matrix).distanceTo(ray.origin) ?? Infinity;
}

function distanceToThin(
  { geometry, mode }: Shape,
  matrix: three.Matrix4,
  ray: three.Ray,
  slack: number,
): number {
  const object = mode === 'lines' ? new three.LineSegments(geometry) : new three.Points(geometry);
  object.matrixWorld = matrix;
  object.scale.setFromMatrixScale(matrix);
  const raycaster = new three.Raycaster(ray.origin, ray.direction);
  raycaster.params.Line.threshold = raycaster.params.Points.threshold = slack;
  return raycaster.intersectObject(object)[0]?.distance ?? Infinity;
}
