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
const RELIEF = { default: 1, unit: 'percent', slider: [0, 2] } as const;
const INDEX = { min: 1, step: 0.01, slider: [1, 2.5] } as const;
const DISTANCE = { min: 0, step: 0.001, unit: 'meter' } as const;
const FILM = { min: 0, step: 10, slider: [0, 1200] } as const;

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
  normalStrength: param.real(1101, 'normalStrength', 'Normal Strength', RELIEF),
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
  ior: param.real(1405, 'ior', 'Refraction Index', { ...INDEX, default: 1.5 }),

  thickness: param.real(1500, 'thickness', 'Thickness', DISTANCE),
  thicknessMap: map(1501, 'thicknessMap', 'Thickness Map'),
  attenuationDistance: param.real(1502, 'attenuationDistance', 'Tint Distance', DISTANCE),
  attenuationColor: param.color(1503, 'attenuationColor', 'Tint Color', {
    ...COLOR,
    default: Vector.ONE,
  }),
  dispersion: param.real(1504, 'dispersion', 'Dispersion', { min: 0, step: 0.01, slider: [0, 2] }),

  specular: param.real(1600, 'specular', 'Specular', { ...FRACTION, default: 1 }),
  specularMap: map(1601, 'specularMap', 'Specular Map'),
  specularColor: param.color(1602, 'specularColor', 'Specular Color', {
    min: 0,
    default: Vector.ONE,
  }),
  specularColorMap: map(1603, 'specularColorMap', 'Spec Color Map'),

  anisotropy: param.real(1700, 'anisotropy', 'Anisotropy', FRACTION),
  anisotropyRotation: param.real(1701, 'anisotropyRotation', 'Anisotropy Angle', {
    unit: 'degree',
  }),
  anisotropyMap: map(1702, 'anisotropyMap', 'Anisotropy Map'),

  clearcoat: param.real(1800, 'clearcoat', 'Clearcoat', FRACTION),
  clearcoatMap: map(1801, 'clearcoatMap', 'Clearcoat Map'),
  clearcoatRoughness: param.real(1802, 'clearcoatRoughness', 'Coat Roughness', FRACTION),
  clearcoatRoughnessMap: map(1803, 'clearcoatRoughnessMap', 'Coat Rough Map'),
  clearcoatNormalMap: map(1804, 'clearcoatNormalMap', 'Coat Normal Map'),
  clearcoatNormalStrength: param.real(1805, 'clearcoatNormalStrength', 'Coat Relief', RELIEF),

  iridescence: param.real(1900, 'iridescence', 'Iridescence', FRACTION),
  iridescenceMap: map(1901, 'iridescenceMap', 'Iridescence Map'),
  iridescenceIor: param.real(1902, 'iridescenceIor', 'Film Index', { ...INDEX, default: 1.3 }),
  iridescenceThicknessMax: param.real(1903, 'iridescenceThicknessMax', 'Film (nm)', {
    ...FILM,
    default: 400,
  }),
  iridescenceThicknessMap: map(1904, 'iridescenceThicknessMap', 'Film Map'),
  iridescenceThicknessMin: param.real(1905, 'iridescenceThicknessMin', 'Thinnest (nm)', {
    ...FILM,
    default: 100,
  }),
};

type Field = keyof typeof MATERIAL;
type Condition = (surface: Surface) => boolean;

const isLit: Condition = ({ unlit }) => !unlit;
const isAbove0 =
  (field: Field): Condition =>
  (surface) => {
    const value = surface[field];
    return value instanceof Vector ? !value.equals(Vector.ZERO) : Number(value) > 0;
  };
/** A metal lets no light in, and its colour alone decides what it reflects. */
const hasNonMetal: Condition = ({ metallic, metallicRoughnessMap }) =>
  metallic < 1 || metallicRoughnessMap.image !== null;
const hasVolume: Condition = ({ transmission, thickness }) => transmission > 0 && thickness > 0;

const UNLIT_FIELDS: readonly Field[] = [
  'baseColor',
  'baseColorMap',
  'doubleSided',
  'unlit',
  'alphaMode',
  'opacity',
  'alphaCutoff',
];

/** A field has an effect only while every condition that lists it holds. */
const CONDITIONS: readonly (readonly [Condition, ...Field[]])[] = [
  [isLit, ...(Object.keys(MATERIAL) as Field[]).filter((field) => !UNLIT_FIELDS.includes(field))],
  [({ alphaMode }) => alphaMode !== AlphaMode.OPAQUE, 'opacity'],
  [({ alphaMode }) => alphaMode === AlphaMode.MASK, 'alphaCutoff'],
  [({ normalMap }) => normalMap.image !== null, 'normalStrength'],
  [({ occlusionMap }) => occlusionMap.image !== null, 'occlusionStrength'],
  [isAbove0('emission'), 'emissionStrength', 'emissionMap'],
  [isAbove0('sheenColor'), 'sheenColorMap', 'sheenRoughness', 'sheenRoughnessMap'],
  [isAbove0('transmission'), 'transmissionMap', 'thickness'],
  [hasVolume, 'thicknessMap', 'attenuationDistance', 'attenuationColor', 'dispersion'],
  [isAbove0('attenuationDistance'), 'attenuationColor'],
  [hasNonMetal, 'specular', 'specularMap', 'specularColor', 'specularColorMap', 'ior'],
  [isAbove0('specular'), 'specularMap', 'specularColor', 'specularColorMap'],
  [isAbove0('anisotropy'), 'anisotropyRotation', 'anisotropyMap'],
  [isAbove0('clearcoat'), 'clearcoatMap', 'clearcoatRoughness', 'clearcoatRoughnessMap'],
  [isAbove0('clearcoat'), 'clearcoatNormalMap', 'clearcoatNormalStrength'],
  [({ clearcoatNormalMap }) => clearcoatNormalMap.image !== null, 'clearcoatNormalStrength'],
  [isAbove0('iridescence'), 'iridescenceMap', 'iridescenceIor', 'iridescenceThicknessMap'],
  [isAbove0('iridescence'), 'iridescenceThicknessMin', 'iridescenceThicknessMax'],
  [({ iridescenceThicknessMap: { image } }) => image !== null, 'iridescenceThicknessMin'],
];

class Material extends MaterialData {
  override getSurface(material: BaseMaterial): Surface {
    return material.getAll(MATERIAL);
  }

  override getDEnabling(material: BaseMaterial, id: DescID): boolean {
    const conditions = CONDITIONS.filter(([, ...fields]) =>
      fields.some((field) => MATERIAL[field].id.at(0).id === id.at(0).id),
    );
    if (conditions.length === 0) return true;
    const surface = this.getSurface(material);
    return conditions.every(([holds]) => holds(surface));
  }
}

/** Each section takes a hundred ids. */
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
    param.group(2500, 'Reflection', [
      ...inHundred(1600),
      param.separator(2501),
      ...inHundred(1700),
    ]),
    param.group(2600, 'Coat', [...inHundred(1800), param.separator(2601), ...inHundred(1900)]),
    param.group(2300, 'Sheen', inHundred(1300)),
    param.group(2400, 'Transparency', [
      ...inHundred(1400),
      param.separator(2401, 'Volume'),
      ...inHundred(1500),
    ]),
  ],
  data: Material,
});
