import * as three from 'three';
import type { ViewSurface } from '../../../../shared/protocol/viewportMessages';
import { AlphaMode, DEFAULT_SURFACE, type MapSlot } from '../../../../shared/scene/Surface';
import type { Shape } from './Shape';

export type SurfaceMaterial =
  three.MeshStandardMaterial | three.MeshBasicMaterial | three.PointsMaterial;

const POINT_PIXELS = 3;
/** A shader is sure of only 16 samplers, and lights, shadows and refraction need theirs. */
const MOST_SAMPLERS = 10;

/** three's own goes wrong for an instance that is sheared, and for the normal map of a mirrored one. */
const INSTANCE_NORMAL = /* glsl */ `
  mat3 toView = mat3(modelViewMatrix) * mat3(instanceMatrix);
  float handedness = determinant(toView) < 0.0 ? -1.0 : 1.0;
  vec3 transformedNormal = handedness * (mat3(
    cross(toView[1], toView[2]), cross(toView[2], toView[0]), cross(toView[0], toView[1])
  ) * objectNormal);
  #ifdef FLIP_SIDED
    transformedNormal = -transformedNormal;
  #endif
  #ifdef USE_TANGENT
    vec3 transformedTangent = toView * objectTangent;
  #endif
`;
const INSTANCE_BITANGENT = /* glsl */ `
  #include <normal_vertex>
  #if defined(USE_TANGENT) && !defined(FLAT_SHADED)
    vBitangent *= handedness;
  #endif
`;

/** three scales a volume's thickness with its mesh, but not with an instance. */
const INSTANCE_SCALE = /* glsl */ `
  varying float vInstanceScale;
  void main() {
    vInstanceScale = pow(abs(determinant(mat3(instanceMatrix))), 1.0 / 3.0);
`;
const INSTANCE_TRANSMISSION = three.ShaderChunk.transmission_fragment.replace(
  'material.thickness = thickness;',
  'material.thickness = thickness * vInstanceScale;',
);

function patchForInstances(shader: three.WebGLProgramParametersWithUniforms): void {
  shader.vertexShader = shader.vertexShader
    .replace('#include <defaultnormal_vertex>', INSTANCE_NORMAL)
    .replace('#include <normal_vertex>', INSTANCE_BITANGENT);
  if (!shader.transmission) return;
  shader.vertexShader = shader.vertexShader.replace('void main() {', INSTANCE_SCALE);
  shader.fragmentShader = shader.fragmentShader
    .replace('void main() {', 'varying float vInstanceScale;\nvoid main() {')
    .replace('#include <transmission_fragment>', INSTANCE_TRANSMISSION);
}

const SHADERS = {
  points: () => new three.PointsMaterial({ size: POINT_PIXELS, sizeAttenuation: false }),
  unlit: () => new three.MeshBasicMaterial(),
  standard: () =>
    Object.assign(new three.MeshStandardMaterial(), { onBeforeCompile: patchForInstances }),
  physical: () =>
    Object.assign(new three.MeshPhysicalMaterial(), { onBeforeCompile: patchForInstances }),
};
type Shader = keyof typeof SHADERS;

/** The cheapest that shows all of the surface. */
export function shaderFor(surface: ViewSurface, { mode }: Pick<Shape, 'mode'>): Shader {
  if (mode === 'points') return 'points';
  if (mode === 'lines' || surface.unlit) return 'unlit';
  const { transmission, clearcoat, iridescence, anisotropy, sheenColor, maps } = surface;
  const hasLayers = Math.max(transmission, clearcoat, iridescence, anisotropy, ...sheenColor) > 0;
  const reflectsAsUsual =
    surface.ior === DEFAULT_SURFACE.ior &&
    [surface.specular, ...surface.specularColor].every((factor) => factor === 1) &&
    !maps.specularMap &&
    !maps.specularColorMap;
  return hasLayers || !reflectsAsUsual ? 'physical' : 'standard';
}

export function createSurfaceMaterial(shader: Shader): SurfaceMaterial {
  return SHADERS[shader]();
}

export function updateSurfaceMaterial(
  material: SurfaceMaterial,
  surface: ViewSurface,
  shape: Shape,
  textureIn: (slot: MapSlot) => three.Texture | null,
): void {
  const { alphaMode } = surface;
  let samplers = 0;
  const take = (slot: MapSlot, factor = 1): three.Texture | null => {
    const texture = factor > 0 && samplers < MOST_SAMPLERS ? textureIn(slot) : null;
    if (texture) samplers++;
    return texture;
  };
  material.color.fromArray(surface.baseColor);
  material.map = take('baseColorMap');
  material.vertexColors = shape.has('colors');
  material.side = surface.doubleSided ? three.DoubleSide : three.FrontSide;
  material.opacity = alphaMode === AlphaMode.OPAQUE ? 1 : surface.opacity;
  material.transparent = alphaMode === AlphaMode.BLEND;
  material.depthWrite = !material.transparent;
  material.alphaTest = alphaMode === AlphaMode.MASK ? surface.alphaCutoff : 0;
  material.toneMapped = material instanceof three.MeshStandardMaterial;
  material.needsUpdate = true;
  if (!(material instanceof three.MeshStandardMaterial)) return;

  material.flatShading = !shape.has('normals');
  material.metalness = surface.metallic;
  material.roughness = surface.roughness;
  material.metalnessMap = take('metallicRoughnessMap', surface.metallic);
  material.roughnessMap = take('metallicRoughnessMap', surface.roughness);
  material.normalMap = take('normalMap');
  material.normalScale = normalScaleFor(surface.normalStrength, shape);
  material.aoMap = take('occlusionMap');
  material.aoMapIntensity = surface.occlusionStrength;
  material.emissive.fromArray(surface.emission);
  material.emissiveIntensity = surface.emissionStrength;
  material.emissiveMap = take('emissionMap', Math.max(...surface.emission));
  if (material instanceof three.MeshPhysicalMaterial) updateLayers(material, surface, shape, take);
}

function normalScaleFor(strength: number, shape: Shape): three.Vector2 {
  // Without tangents the frame comes from the texture coordinates, whose V runs down in glTF.
  return new three.Vector2(strength, shape.has('tangents') ? strength : -strength);
}

/** three compiles only the layers whose factor is above 0. Maps are taken in order of importance. */
function updateLayers(
  material: three.MeshPhysicalMaterial,
  surface: ViewSurface,
  shape: Shape,
  take: (slot: MapSlot, factor?: number) => three.Texture | null,
): void {
  const { transmission, clearcoat, iridescence, specular } = surface;
  material.ior = surface.ior;
  material.transmission = transmission;
  material.transmissionMap = take('transmissionMap', transmission);
  material.thickness = surface.thickness;
  material.thicknessMap = take('thicknessMap', transmission * surface.thickness);
  material.attenuationColor.fromArray(surface.attenuationColor);
  material.attenuationDistance = surface.attenuationDistance || Infinity;
  material.dispersion = transmission * surface.thickness > 0 ? surface.dispersion : 0;

  material.specularIntensity = specular;
  material.specularColor.fromArray(surface.specularColor);
  material.specularColorMap = take('specularColorMap', specular);
  material.specularIntensityMap = take('specularMap', specular);

  material.sheen = Math.max(...surface.sheenColor) > 0 ? 1 : 0;
  material.sheenColor.fromArray(surface.sheenColor);
  material.sheenColorMap = take('sheenColorMap', material.sheen);
  material.sheenRoughness = surface.sheenRoughness;
  material.sheenRoughnessMap = take('sheenRoughnessMap', material.sheen);

  material.clearcoat = clearcoat;
  material.clearcoatMap = take('clearcoatMap', clearcoat);
  material.clearcoatRoughness = surface.clearcoatRoughness;
  material.clearcoatRoughnessMap = take('clearcoatRoughnessMap', clearcoat);
  material.clearcoatNormalMap = take('clearcoatNormalMap', clearcoat);
  material.clearcoatNormalScale = normalScaleFor(surface.clearcoatNormalStrength, shape);

  material.iridescence = iridescence;
  material.iridescenceMap = take('iridescenceMap', iridescence);
  material.iridescenceIOR = surface.iridescenceIor;
  material.iridescenceThicknessMinimum = surface.iridescenceThicknessMin;
  material.iridescenceThicknessMaximum = surface.iridescenceThicknessMax;
  material.iridescenceThicknessMap = take('iridescenceThicknessMap', iridescence);

  // With no direction to follow, the surface would turn black.
  const hasDirection = shape.has('uv0') || (shape.has('tangents') && shape.has('normals'));
  material.anisotropy = hasDirection ? surface.anisotropy : 0;
  material.anisotropyRotation = surface.anisotropyRotation;
  material.anisotropyMap = take('anisotropyMap', material.anisotropy);
}
