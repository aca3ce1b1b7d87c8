import { Geometry } from '../../../shared/scene/Geometry';
import { copyVertices, splitAndSmooth } from '../../../shared/scene/meshing/smoothNormals';
import type { MorphOffsets, MorphTarget } from '../../builtins/morphTargets';
import type { Influences } from '../../builtins/skinBinding';

interface Rig {
  readonly geometry: Geometry;
  readonly targets: readonly MorphTarget[];
  readonly skin: { readonly parts: readonly (Influences | null)[] } | null;
}

/** Smooths a mesh at rest. Each vertex that is split keeps its joints and its morph offsets. */
export function smoothRig<Whole extends Rig>(rig: Whole, angle: number): Whole {
  const { geometry, targets, skin } = rig;
  const parts = geometry.primitives.map((primitive) => ({
    ...splitAndSmooth(primitive, angle),
    vertexCount: primitive.positions.length / 3,
  }));
  const follow = (values: Float32Array, part: number): Float32Array => {
    const { sources, vertexCount = 0 } = parts[part] ?? {};
    return sources ? copyVertices(values, values.length / vertexCount, sources) : values;
  };
  const followAll = (offsets: MorphOffsets, part: number): MorphOffsets =>
    Object.fromEntries(
      Object.entries(offsets).map(([name, values]) => [name, follow(values, part)]),
    );
  return {
    ...rig,
    geometry: Geometry.fromPrimitives(parts.map(({ smoothed }) => smoothed)),
    targets: targets.map((target) => ({ ...target, parts: target.parts.map(followAll) })),
    skin: skin && {
      ...skin,
      parts: skin.parts.map(
        (each, part) =>
          each && { joints: follow(each.joints, part), weights: follow(each.weights, part) },
      ),
    },
  };
}
