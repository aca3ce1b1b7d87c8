import * as three from 'three';
import type { ViewSurface } from '../../../../shared/protocol/viewportMessages';
import { AlphaMode, type MapSlot } from '../../../../shared/scene/Surface';
import type { Shape } from './Shape';

export type SurfaceMaterial =
  three.MeshPhysicalMaterial | three.MeshBasicMaterial | three.PointsMaterial;

const POINT_PIXELS = 3;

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

function patchNormals(shader: three.WebGLProgramParametersWithUniforms): void {
  shader.vertexShader = shader.vertexShader
    .replace('#include <defaultnormal_vertex>', INSTANCE_NORMAL)
    .replace('#include <normal_vertex>', INSTANCE_BITANGENT);
}

export function createSurfaceMaterial(surface: ViewSurface, shape: Shape): SurfaceMaterial {
  if (shape.mode === 'points')
    return new three.PointsMaterial({ size: POINT_PIXELS, sizeAttenuation: false });
  if (shape.mode === 'lines' || surface.unlit) return new three.MeshBasicMaterial();
  return Object.assign(new three.MeshPhysicalMaterial(), { onBeforeCompile: patchNormals });
}

export function updateSurfaceMaterial(
  material: SurfaceMaterial,
  surface: ViewSurface,
  shape: Shape,
  textureIn: (slot: MapSlot) => three.Texture | null,
): void {
  const { alphaMode } = surface;
  material.color.fromArray(surface.baseColor);
  material.map = textureIn('baseColorMap');
  material.vertexColors = shape.has('colors');
  material.side = surface.doubleSided ? three.DoubleSide : three.FrontSide;
  material.opacity = alphaMode === AlphaMode.OPAQUE ? 1 : surface.opacity;
  material.transparent = alphaMode === AlphaMode.BLEND;
  material.depthWrite = !material.transparent;
  material.alphaTest = alphaMode === AlphaMode.MASK ? surface.alphaCutoff : 0;
  material.toneMapped = material instanceof three.MeshPhysicalMaterial;
  material.needsUpdate = true;
  if (!(material instanceof three.MeshPhysicalMaterial)) return;

  material.flatShading = !shape.has('normals');
  material.metalness = surface.metallic;
  material.roughness = surface.roughness;
  material.metalnessMap = material.roughnessMap = textureIn('metallicRoughnessMap');
  material.normalMap = textureIn('normalMap');
  // Without tangents the frame comes from the texture coordinates, whose V runs down in glTF.
  const { normalStrength } = surface;
  material.normalScale.set(
    normalStrength,
    shape.has('tangents') ? normalStrength : -normalStrength,
  );
  material.aoMap = textureIn('occlusionMap');
  material.aoMapIntensity = surface.occlusionStrength;
  material.emissive.fromArray(surface.emission);
  material.emissiveIntensity = surface.emissionStrength;
  material.emissiveMap = textureIn('emissionMap');
  material.sheen = surface.sheenColor.some((channel) => channel > 0) ? 1 : 0;
  material.sheenColor.fromArray(surface.sheenColor);
  material.sheenColorMap = textureIn('sheenColorMap');
  material.sheenRoughness = surface.sheenRoughness;
  material.sheenRoughnessMap = textureIn('sheenRoughnessMap');
  material.transmission = surface.transmission;
  material.transmissionMap = textureIn('transmissionMap');
  material.ior = surface.ior;
}
