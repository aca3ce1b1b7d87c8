import { expect, it } from 'vitest';
import { snapshotRig } from '../files/models/snapshotRig';
import { BaseTag, Geometry, Tphong, Vector } from '../sdk';
import { MESH_GEOMETRY } from './mesh';
import { addMorphTag } from './morphTag';
import { SMOOTHING_TAG } from './smoothingTag';
import { expectSolid, make } from './testing/shapes';

function smooth(object, degrees) {
  const tag = BaseTag.alloc(Tphong);
  tag.set(SMOOTHING_TAG.angle, (degrees * Math.PI) / 180);
  object.insertTag(tag);
  return object.getDeformedGeometry();
}

it('blends across edges up to its angle, texture seams too', () => {
  const normalCount = ({ primitives: [{ normals }] }) =>
    new Set(
      Array.from({ length: normals.length / 3 }, (_, at) =>
        Vector.fromArray(normals, at * 3)
          .map((value) => Math.round(value * 100))
          .toString(),
      ),
    ).size;
  expect(normalCount(smooth(make('cube'), 89))).toBe(6);
  expect(normalCount(smooth(make('cube'), 90))).toBe(8);
  expectSolid(smooth(make('sphere'), 0), Math.PI / 6);
  expect(smooth(make('cube'), 10)).toBe(smooth(make('cube'), 10));
});

it('keeps the colours and morph offsets of split vertices, wherever it is among the tags', () => {
  const positions = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
  const colors = Float32Array.from({ length: 16 }, (_, at) =>
    at % 4 === 3 ? 1 : positions[at - (at >> 2)],
  );
  const indices = Uint32Array.of(0, 1, 2, 1, 0, 3);
  const mesh = make('mesh');
  mesh.set(
    MESH_GEOMETRY,
    Geometry.fromPrimitives([{ mode: 'triangles', positions, colors, indices }]),
  );
  addMorphTag(mesh, [{ name: 'Double', parts: [{ positions }] }], [1]);
  const [shown] = smooth(mesh, 30).primitives;
  expect(shown.positions).toHaveLength(18);
  expect(shown.colors.filter((_, at) => at % 4 < 3).map((value) => value * 2)).toEqual(
    shown.positions,
  );
  const exported = snapshotRig(mesh) as Exclude<ReturnType<typeof snapshotRig>, string>;
  expect(exported.geometry.primitives[0].normals).toEqual(shown.normals);
  expect(exported.targets[0].parts[0].positions).toEqual(exported.geometry.primitives[0].positions);
});
