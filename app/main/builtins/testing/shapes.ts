import { expect } from 'vitest';
import { BaseObject, type Geometry } from '../../sdk';
import '..';
import { measureMesh } from './measureMesh';

/** An object with values by key, and children. */
export function make(
  type: string,
  values: Record<string, unknown> = {},
  ...children: BaseObject[]
) {
  const object = BaseObject.alloc(type);
  for (const [key, value] of Object.entries(values)) {
    const entry = object.getDescription().find(key);
    const data = entry.fromPlain(value as never);
    object.setParameter(key, data);
  }
  for (const child of children) child.insertUnderLast(object);
  return object;
}

/** Watertight, facing outwards, and within 1.5% of the true volume. */
export function expectSolid(geometry: Geometry, volume: number) {
  const found = measureMesh(geometry);
  expect(found).toMatchObject({ openEdges: 0, badNormals: 0, mirroredUvs: 0 });
  expect(Math.abs(found.volume / volume - 1)).toBeLessThan(0.015);
}
