import { countOf } from '../../../shared/countOf';
import { Matrix } from '../../../shared/data/Matrix';
import { composeMatrix } from '../../../shared/data/transform';
import type { Primitive } from '../../../shared/scene/primitives';
import { itemAt } from './damaged';
import type { SceneSnapshot } from './snapshotScene';
import { transformPrimitive } from './transformPrimitive';

export interface WorldMesh {
  readonly name: string;
  readonly shareDone: number;
  /** `material` is an index into the snapshot's materials. */
  readonly parts: readonly (Primitive & {
    readonly indices: Uint32Array;
    readonly material: number | undefined;
  })[];
}

/** Each mesh that the scene shows, copies too, in world space. One is made at a time. */
export function* flattenScene({ objects }: SceneSnapshot): Generator<WorldMesh> {
  const worlds: Matrix[] = [];
  for (const [index, { name, parent, transform, pieces }] of objects.entries()) {
    const above = parent === undefined ? Matrix.IDENTITY : itemAt(worlds, parent);
    const matrix = above.mul(composeMatrix(transform));
    worlds.push(matrix);
    const count = pieces.reduce((sum, { matrices }) => sum + matrices.length, 0);
    let number = 0;
    for (const { geometry, materials, matrices } of pieces)
      for (const local of matrices)
        yield {
          shareDone: (index + number++ / count) / objects.length,
          name: count > 1 ? `${name} ${number}` : name,
          parts: geometry.primitives.map((primitive, part) => ({
            ...transformPrimitive(primitive, matrix.mul(local)),
            material: materials[part],
          })),
        };
  }
}

/** What a format that holds only meshes in world space loses. */
export function listFlattened(snapshot: SceneSnapshot, format: string): string[] {
  const { objects, hiddenCount, environments, isAnimated, hasTakes } = snapshot;
  const counted = (count: number, noun: string): string | false =>
    count > 0 && countOf(count, noun);
  const lost = [
    counted(objects.filter(({ lens }) => lens).length, 'camera'),
    counted(objects.filter(({ light }) => light).length, 'light'),
    counted(environments.length, 'environment'),
    objects.some(({ parent }) => parent !== undefined) && 'the hierarchy',
    objects.some(({ rig }) => rig) && 'skins and morphs (the pose is kept)',
    isAnimated && 'animation',
    hasTakes && 'other takes',
    objects.some(({ extras }) => extras.own !== undefined) && 'user data',
  ].filter(Boolean);
  return [
    ...(hiddenCount > 0
      ? [`Left out as hidden in render: ${countOf(hiddenCount, 'object')}.`]
      : []),
    ...(lost.length > 0 ? [`Not kept in ${format}: ${lost.join(', ')}.`] : []),
  ];
}
