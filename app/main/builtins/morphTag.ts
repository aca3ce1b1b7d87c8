import {
  type BaseObject,
  BaseTag,
  type DescEntry,
  type Description,
  type Geometry,
  ID_TAGPROPERTIES,
  param,
  registerTagPlugin,
  TagData,
  Tposemorph,
} from '../sdk';
import { MORPHED, type MorphTarget, morphTargetsType } from './morphTargets';

const MORPH_TARGETS = param.custom(morphTargetsType, 1010, 'targets', 'Targets', {
  hidden: true,
});
const FIRST_WEIGHT = 2000;

// These read the container, because `get` would describe every slider anew on each frame.

export function getMorphTargets(tag: BaseTag): readonly MorphTarget[] {
  const data = tag.getDataInstance().getData(MORPH_TARGETS.id.at(0).id);
  return data.dataType === morphTargetsType ? data.get(morphTargetsType) : [];
}

export function getMorphWeights(tag: BaseTag): number[] {
  const data = tag.getDataInstance();
  return getMorphTargets(tag).map((_, index) => data.getFloat(FIRST_WEIGHT + index));
}

function describeWeight({ name }: MorphTarget, index: number): DescEntry {
  return param.real(FIRST_WEIGHT + index, `weight${index + 1}`, name || `Target ${index + 1}`, {
    unit: 'percent',
    slider: [0, 1],
  });
}

class MorphTag extends TagData {
  override getDDescription(tag: BaseTag, description: Description): void {
    for (const [index, target] of getMorphTargets(tag).entries())
      if (description.wants(FIRST_WEIGHT + index))
        description.add(describeWeight(target, index), ID_TAGPROPERTIES);
  }

  override deform(tag: BaseTag, geometry: Geometry): Geometry {
    const [targets, weights] = [getMorphTargets(tag), getMorphWeights(tag)];
    if (weights.every((weight) => weight === 0)) return geometry;
    return geometry.getReshaped((primitive, part) => {
      const vertexCount = primitive.positions.length / 3;
      for (const name of MORPHED) {
        const values = primitive[name];
        if (!values) continue;
        const stride = values.length / vertexCount;
        for (const [index, weight] of weights.entries()) {
          const offsets = targets[index]?.parts[part]?.[name];
          if (weight !== 0 && offsets?.length === vertexCount * 3)
            addOffsets(values, stride, offsets, weight);
        }
        if (name !== 'positions') normalize(values, stride);
      }
    });
  }
}

function addOffsets(
  values: Float32Array,
  stride: number,
  offsets: Float32Array,
  weight: number,
): void {
  for (let from = 0, at = 0; from < offsets.length; from += 3, at += stride) {
    values[at] = (values[at] ?? 0) + weight * (offsets[from] ?? 0);
    values[at + 1] = (values[at + 1] ?? 0) + weight * (offsets[from + 1] ?? 0);
    values[at + 2] = (values[at + 2] ?? 0) + weight * (offsets[from + 2] ?? 0);
  }
}

function normalize(values: Float32Array, stride: number): void {
  for (let at = 0; at < values.length; at += stride) {
    const x = values[at] ?? 0;
    const y = values[at + 1] ?? 0;
    const z = values[at + 2] ?? 0;
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    values[at] = x / length;
    values[at + 1] = y / length;
    values[at + 2] = z / length;
  }
}

registerTagPlugin({
  id: Tposemorph,
  key: 'morph-tag',
  name: 'Morph',
  icon: 'morph',
  description: [MORPH_TARGETS],
  creatable: false,
  data: MorphTag,
});

export function addMorphTag(
  object: BaseObject,
  targets: readonly MorphTarget[],
  weights: readonly number[] = [],
): BaseTag {
  const tag = BaseTag.alloc(Tposemorph);
  tag.set(MORPH_TARGETS, targets);
  for (const [index, weight] of weights.slice(0, targets.length).entries())
    if (weight !== 0) tag.getDataInstance().setFloat(FIRST_WEIGHT + index, weight);
  object.insertTag(tag, object.getTags().at(-1));
  return tag;
}

/** The object's Morph tag, with the parameter of each target in order. */
export function morphWeights(object: BaseObject): { tag: BaseTag; entries: DescEntry[] } | null {
  const tag = object.getTag(Tposemorph);
  return tag && { tag, entries: getMorphTargets(tag).map(describeWeight) };
}
