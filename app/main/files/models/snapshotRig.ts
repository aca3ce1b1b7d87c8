import type { Matrix } from '../../../shared/data/Matrix';
import type { Geometry } from '../../../shared/scene/Geometry';
import { getMorphTargets, getMorphWeights } from '../../builtins/morphTag';
import type { MorphTarget } from '../../builtins/morphTargets';
import { getSkeleton, type Skeleton } from '../../builtins/skinTag';
import { SMOOTHING_TAG } from '../../builtins/smoothingTag';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { Tphong, Tposemorph, Tweights } from '../../scene/types/nodeIds';
import { collectExtras } from '../gltf/extras';
import { smoothRig } from './smoothRig';

export interface SkinSnapshot extends Omit<Skeleton, 'joints'> {
  readonly name: string;
  readonly extras: unknown;
  readonly joints: readonly { readonly marker: number; readonly inverseBind: Matrix }[];
}

/** An object's mesh before its Morph and Skin tags, for a format that can deform it by itself. */
export interface RigSnapshot {
  readonly geometry: Geometry;
  readonly targets: readonly MorphTarget[];
  readonly weights: readonly number[];
  readonly skin: SkinSnapshot | null;
}

/** `baked` where the object has such tags, but only the finished mesh can say what they do. */
export function snapshotRig(object: BaseObject): RigSnapshot | 'baked' | null {
  const [morph, skin] = [object.getTag(Tposemorph), object.getTag(Tweights)];
  const geometry = (morph ?? skin) && object.getGeometry();
  if (!geometry) return null;
  const own = [morph, skin].filter((tag) => tag !== null);
  const deformers = object
    .getTags()
    .filter((tag) => tag.nodeData.deform !== undefined && !tag.isInstanceOf(Tphong));
  if (deformers.some((tag, at) => tag !== own[at])) return 'baked';

  const targets = morph ? getMorphTargets(morph) : [];
  const skeleton = skin && getSkeleton(skin);
  // A tag can be dragged onto a mesh that it was not made for.
  const fits = geometry.primitives.every(({ positions }, part) => {
    const offsets = targets.flatMap(({ parts }) => Object.values(parts[part] ?? {}));
    return (
      offsets.every(({ length }) => length === positions.length) &&
      (skeleton?.parts[part]?.weights.length ?? 0) % ((positions.length / 3) * 4) === 0
    );
  });
  if (!fits) return 'baked';
  const rig: RigSnapshot = {
    geometry,
    targets,
    weights: morph ? getMorphWeights(morph) : [],
    skin: skeleton && {
      ...skeleton,
      name: skin.getName(),
      extras: collectExtras(skin).own,
      joints: skeleton.joints.map(({ object: { marker }, inverseBind }) => ({
        marker,
        inverseBind,
      })),
    },
  };
  const smoothing = object.getTags().findLast((tag) => tag.isInstanceOf(Tphong));
  return smoothing ? smoothRig(rig, smoothing.get(SMOOTHING_TAG.angle)) : rig;
}
