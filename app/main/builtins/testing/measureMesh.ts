import { type Geometry, Vector } from '../../sdk';

/** What tells a sound mesh from a broken one. Vertices in one place count as one. */
export function measureMesh({ primitives }: Geometry) {
  const edges = new Map<string, number>();
  const found = { volume: 0, area: 0, badNormals: 0, mirroredUvs: 0 };
  for (const { positions, normals, uv0, indices } of primitives) {
    for (let at = 0; at < indices.length; at += 3) {
      const corners = [...indices.subarray(at, at + 3)];
      const points = corners.map((index) => Vector.fromArray(positions, index * 3));
      const [a, b, c] = points;
      const face = b.sub(a).cross(c.sub(a));
      found.volume += a.dot(face) / 6;
      found.area += face.getLength() / 2;
      const [p, q, r] = corners.map((index) => new Vector(uv0[index * 2], uv0[index * 2 + 1], 0));
      if (!(q.sub(p).cross(r.sub(p)).z <= 1e-7)) found.mirroredUvs++;
      corners.forEach((index, corner) => {
        const normal = Vector.fromArray(normals, index * 3);
        const isOutward = face.getLength() < 1e-7 || normal.dot(face.getNormalized()) > 0.4;
        if (!isOutward || !(Math.abs(normal.getLength() - 1) < 1e-5)) found.badNormals++;
        const edge = `${points[corner].toString()}>${points[(corner + 1) % 3].toString()}`;
        edges.set(edge, (edges.get(edge) ?? 0) + 1);
      });
    }
  }
  const openEdges = [...edges].filter(
    ([edge, count]) => count !== 1 || edges.get(edge.split('>').reverse().join('>')) !== 1,
  ).length;
  return { ...found, openEdges };
}
