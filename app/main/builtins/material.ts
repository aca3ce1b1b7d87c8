import {
  AlphaMode,
  type BaseMaterial,
  type DescID,
  MaterialData,
  Mmaterial,
  param,
  type Parameter,
  registerMaterialPlugin,
  type Surface,
  type Texture,
  textureType,
  Vector,
} from '../sdk';

const FRACTION = { min: 0, max: 1, unit: 'percent', slider: true } as const;
const COLOR = { min: 0, max: 1 } as const;

const map = (id: number, key: string, label: string): Parameter<Texture> =>
  param.custom(textureType, id, key, label);

/** Named as the fields of a Surface. */
export const MATERIAL = {
  baseColor: param.color(1000, 'baseColor', 'Base Color', { ...COLOR, default: new Vector(0.8) }),
  baseColorMap: map(1001, 'baseColorMap', 'Color Map'),
  metallic: param.real(1002, 'metallic', 'Metallic', FRACTION),
  roughness: param.real(1003, 'roughness', 'Roughness', { ...FRACTION, default: 0.5 }),
  metallicRoughnessMap: map(1004, 'metallicRoughnessMap', 'Metal/Rough Map'),
  doubleSided: param.bool(1005, 'doubleSided', 'Double Sided'),
  unlit: param.bool(1006, 'unlit', 'Unlit'),

  normalMap: map(1100, 'normalMap', 'Normal Map'),
  normalStrength: param.real(1101, 'normalStrength', 'Normal Strength', {
    default: 1,
    unit: 'percent',
    slider: [0, 2],
  }),
  occlusionMap: map(1102, 'occlusionMap', 'Occlusion Map'),
  occlusionStrength: param.real(1103, 'occlusionStrength', 'Occlusion', {
    ...FRACTION,
    default: 1,
  }),

  emission: param.color(1200, 'emission', 'Emission Color', COLOR),
  emissionStrength: param.real(1201, 'emissionStrength', 'Emission Strength', {
    default: 1,
    min: 0,
    slider: [0, 10],
  }),
  emissionMap: map(1202, 'emissionMap', 'Emission Map'),

  sheenColor: param.color(1300, 'sheenColor', 'Sheen Color', COLOR),
  sheenColorMap: map(1301, 'sheenColorMap', 'Sheen Color Map'),
  sheenRoughness: param.real(1302, 'sheenRoughness', 'Sheen Roughness', FRACTION),
  sheenRoughnessMap: map(1303, 'sheenRoughnessMap', 'Sheen Rough Map'),

  alphaMode: param.cycle(
    1400,
    'alphaMode',
    'Alpha',
    [
      [AlphaMode.OPAQUE, 'Opaque'],
      [AlphaMode.MASK, 'Cutout'],
      [AlphaMode.BLEND, 'Blend'],
    ],
    { tabs: true },
  ),
  opacity: param.real(1401, 'opacity', 'Opacity', { ...FRACTION, default: 1 }),
  alphaCutoff: param.real(1402, 'alphaCutoff', 'Cutoff', {
    min: 0,
    unit: 'percent',
    slider: [0, 1],
    default: 0.5,
  }),
  transmission: param.real(1403, 'transmission', 'Transmission', FRACTION),
  transmissionMap: map(1404, 'transmissionMap', 'Transmission Map'),
  ior: param.real(1405, 'ior', 'Refraction Index', {
    default: 1.5,
    min: 1,
    step: 0.01,
    slider: [1, 2.5],
  }),
};

class Material extends MaterialData {
  override getSurface(material: BaseMaterial): Surface {
    return material.getAll(MATERIAL);
  }

  override getDEnabling(material: BaseMaterial, id: DescID): boolean {
    if (id.equals(MATERIAL.opacity.id))
      return material.get(MATERIAL.alphaMode) !== AlphaMode.OPAQUE;
    if (id.equals(MATERIAL.alphaCutoff.id))
      return material.get(MATERIAL.alphaMode) === AlphaMode.MASK;
    if (id.equals(MATERIAL.normalStrength.id))
      return material.get(MATERIAL.normalMap).image !== null;
    if (id.equals(MATERIAL.occlusionStrength.id))
      return material.get(MATERIAL.occlusionMap).image !== null;
    return true;
  }
}

/** Each tab takes a hundred ids. */
const inHundred = (first: number): Parameter[] =>
  Object.values<Parameter>(MATERIAL).filter(
    ({ id }) => id.at(0).id >= first && id.at(0).id < first + 100,
  );

registerMaterialPlugin({
  id: Mmaterial,
  key: 'material',
  name: 'Material',
  description: [
    ...inHundred(1000),
    param.group(2100, 'Relief', inHundred(1100)),
    param.group(2200, 'Emission', inHundred(1200)),
    param.group(2300, 'Sheen', inHundred(1300)),
    param.group(2400, 'Transparency', inHundred(1400)),
  ],
  data: Material,
});
