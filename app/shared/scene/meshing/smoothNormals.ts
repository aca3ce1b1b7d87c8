import { Vector } from '../../data/Vector';
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTE_SIZES,
  type AttributeName,
  type Primitive,
} from '../primitives';
import { Y_AXIS } from './polylines';
import { weldPositions } from './weldPositions';

export const DEFAULT_SMOOTHING_ANGLE = (40 * Math.PI) / 180;

/** Where more faces than this meet, a sample of them is blended, so that the cost stays linear. */
const MOST_BLENDED = 512;

/**
 * New normals, blended across faces that meet at no more than `angle`. Vertices are split along sharper edges,
 * and take all their other attributes with them.
 */
export function smoothNormals(primitive: Primitive, angle: number): Primitive {
  return splitAndSmooth(primitive, angle).smoothed;
}

/** `sources` has, for each new vertex, the one that it came from. Lines and points stay as they are. */
export function splitAndSmooth(
  primitive: Primitive,
  angle: number,
): { smoothed: Primitive; sources?: readonly number[] } {
  if (primitive.mode !== 'triangles') return { smoothed: primitive };
  const { positions } = primitive;
  const vertexCount = positions.length / 3;
  const corners = primitive.indices ?? new Uint32Array(vertexCount).map((_, index) => index);
  const { faceNormals, weights } = measureFaces(positions, corners);
  const normalAt = (corner: number): Vector => faceNormals[Math.floor(corner / 3)] ?? Vector.ZERO;
  const limit = Math.cos(angle) - 1e-6;

  const blend = (own: Vector, meeting: readonly number[]): Vector => {
    let [x, y, z] = [0, 0, 0];
    // A face with no area has no direction of its own, and follows all its neighbours.
    const least = own.equals(Vector.ZERO) ? -1 : limit;
    for (let at = 0; at < meeting.length; at += Math.ceil(meeting.length / MOST_BLENDED)) {
      const corner = meeting[at] ?? 0;
      const other = normalAt(corner);
      const weight = own.dot(other) >= least ? (weights[corner] ?? 0) : 0;
      x += other.x * weight;
      y += other.y * weight;
      z += other.z * weight;
    }
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length > 0) return new Vector(x / length, y / length, z / length);
    return own.equals(Vector.ZERO) ? Y_AXIS : own;
  };

  const indices = new Uint32Array(corners.length);
  const sources: number[] = [];
  const normals: number[] = [];
  for (const meeting of cornersByPlace(positions, corners)) {
    const first = sources.length;
    for (const corner of meeting) {
      const source = corners[corner] ?? 0;
      const normal = blend(normalAt(corner), meeting);
      let vertex = Math.max(first, sources.length - MOST_BLENDED);
      while (
        vertex < sources.length &&
        !(sources[vertex] === source && normal.equals(Vector.fromArray(normals, vertex * 3)))
      )
        vertex++;
      if (vertex === sources.length) {
        sources.push(source);
        normals.push(normal.x, normal.y, normal.z);
      }
      indices[corner] = vertex;
    }
  }
  const copies: Partial<Record<AttributeName, Float32Array>> = {
    normals: new Float32Array(normals),
  };
  for (const name of ATTRIBUTE_NAMES) {
    const values = primitive[name];
    if (values) copies[name] ??= copyVertices(values, ATTRIBUTE_SIZES[name], sources);
  }
  return { smoothed: { ...primitive, ...copies, indices }, sources };
}

/** A corner weighs by its angle and its face's area, so that a wide flat face stays flat beside a fillet. */
function measureFaces(
  positions: Float32Array,
  corners: Uint32Array,
): { faceNormals: Vector[]; weights: Float64Array } {
  const faceNormals: Vector[] = [];
  const weights = new Float64Array(corners.length);
  const pointOf = (corner: number): Vector =>
    Vector.fromArray(positions, (corners[corner] ?? 0) * 3);
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = [pointOf(at), pointOf(at + 1), pointOf(at + 2)];
    const [ab, bc, ca] = [b.sub(a), c.sub(b), a.sub(c)];
    const cross = ab.cross(bc);
    const area = Math.sqrt(cross.dot(cross));
    faceNormals.push(area > 0 ? cross.scale(1 / area) : Vector.ZERO);
    weights[at] = area * Math.atan2(area, -ca.dot(ab));
    weights[at + 1] = area * Math.atan2(area, -ab.dot(bc));
    weights[at + 2] = area * Math.atan2(area, -bc.dot(ca));
  }
  return { faceNormals, weights };
}

function* cornersByPlace(positions: Float32Array, corners: Uint32Array): Generator<number[]> {
  const places = weldPositions(positions);
  const heads = new Int32Array(places.length).fill(-1);
  const links = new Int32Array(corners.length);
  corners.forEach((vertex, corner) => {
    const place = places[vertex] ?? 0;
    links[corner] = heads[place] ?? -1;
    heads[place] = corner;
  });
  for (const head of heads) {
    const meeting: number[] = [];
    for (let corner = head; corner >= 0; corner = links[corner] ?? -1) meeting.push(corner);
    yield meeting;
  }
}

/** The values of the vertices that `sources` names, at `size` numbers each. */
export function copyVertices(
  values: Float32Array,
  size: number,
  sources: readonly number[],
): Float32Array {
  const copy = new Float32Array(sources.length * size);
  sources.forEach((source, vertex) => {
    for (let at = 0; at < size; at++) copy[vertex * size + at] = values[source * size + at] ?? 0;
  });
  return copy;
}
