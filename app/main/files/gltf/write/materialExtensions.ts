import type { Document, ExtensionProperty, Texture, TextureInfo } from '@gltf-transform/core';
import * as khr from '@gltf-transform/extensions';
import { clamp } from '../../../../shared/clamp';
import type { MapSlot, Surface } from '../../../../shared/scene/Surface';
import { clampColor } from './clampColor';

/** Calls `attach` with the slot's image, if it has one, and then places the texture. */
export type AttachMap = (slot: MapSlot, attach: (image: Texture) => TextureInfo | null) => void;

interface MaterialExtension {
  readonly label: string;
  /** It is written when any of these is not at its default. */
  readonly fields: readonly (keyof Surface)[];
  readonly write: (document: Document, surface: Surface, map: AttachMap) => ExtensionProperty;
}

const atLeast = Math.max;

/** How the parts of a surface that glTF's core lacks are written. */
export const MATERIAL_EXTENSIONS: readonly MaterialExtension[] = [
  {
    label: 'emission strength',
    fields: ['emissionStrength'],
    write: (document, { emissionStrength }) =>
      document
        .createExtension(khr.KHRMaterialsEmissiveStrength)
        .createEmissiveStrength()
        .setEmissiveStrength(atLeast(emissionStrength, 0)),
  },
  {
    label: 'refraction index',
    fields: ['ior'],
    write: (document, { ior }) =>
      document.createExtension(khr.KHRMaterialsIOR).createIOR().setIOR(atLeast(ior, 1)),
  },
  {
    label: 'specular',
    fields: ['specular', 'specularMap', 'specularColor', 'specularColorMap'],
    write: (document, { specular, specularColor }, map) => {
      const gloss = document.createExtension(khr.KHRMaterialsSpecular).createSpecular();
      map('specularMap', (image) => gloss.setSpecularTexture(image).getSpecularTextureInfo());
      map('specularColorMap', (image) =>
        gloss.setSpecularColorTexture(image).getSpecularColorTextureInfo(),
      );
      return gloss
        .setSpecularFactor(clamp(specular))
        .setSpecularColorFactor(specularColor.map((channel) => atLeast(channel, 0)).toArray());
    },
  },
  {
    label: 'anisotropy',
    fields: ['anisotropy', 'anisotropyRotation', 'anisotropyMap'],
    write: (document, { anisotropy, anisotropyRotation }, map) => {
      const grain = document.createExtension(khr.KHRMaterialsAnisotropy).createAnisotropy();
      map('anisotropyMap', (image) => grain.setAnisotropyTexture(image).getAnisotropyTextureInfo());
      return grain
        .setAnisotropyStrength(clamp(anisotropy))
        .setAnisotropyRotation(anisotropyRotation);
    },
  },
  {
    label: 'clearcoat',
    fields: [
      'clearcoat',
      'clearcoatMap',
      'clearcoatRoughness',
      'clearcoatRoughnessMap',
      'clearcoatNormalMap',
    ],
    write: (document, surface, map) => {
      const coat = document.createExtension(khr.KHRMaterialsClearcoat).createClearcoat();
      map('clearcoatMap', (image) => coat.setClearcoatTexture(image).getClearcoatTextureInfo());
      map('clearcoatRoughnessMap', (image) =>
        coat.setClearcoatRoughnessTexture(image).getClearcoatRoughnessTextureInfo(),
      );
      map('clearcoatNormalMap', (image) =>
        coat.setClearcoatNormalTexture(image).getClearcoatNormalTextureInfo(),
      );
      return coat
        .setClearcoatFactor(clamp(surface.clearcoat))
        .setClearcoatRoughnessFactor(clamp(surface.clearcoatRoughness))
        .setClearcoatNormalScale(surface.clearcoatNormalStrength);
    },
  },
  {
    label: 'iridescence',
    fields: [
      'iridescence',
      'iridescenceMap',
      'iridescenceIor',
      'iridescenceThicknessMin',
      'iridescenceThicknessMax',
      'iridescenceThicknessMap',
    ],
    write: (document, surface, map) => {
      const film = document.createExtension(khr.KHRMaterialsIridescence).createIridescence();
      map('iridescenceMap', (image) =>
        film.setIridescenceTexture(image).getIridescenceTextureInfo(),
      );
      map('iridescenceThicknessMap', (image) =>
        film.setIridescenceThicknessTexture(image).getIridescenceThicknessTextureInfo(),
      );
      return film
        .setIridescenceFactor(clamp(surface.iridescence))
        .setIridescenceIOR(atLeast(surface.iridescenceIor, 1))
        .setIridescenceThicknessMinimum(atLeast(surface.iridescenceThicknessMin, 0))
        .setIridescenceThicknessMaximum(atLeast(surface.iridescenceThicknessMax, 0));
    },
  },
  {
    label: 'sheen',
    fields: ['sheenColor', 'sheenColorMap', 'sheenRoughness', 'sheenRoughnessMap'],
    write: (document, { sheenColor, sheenRoughness }, map) => {
      const sheen = document.createExtension(khr.KHRMaterialsSheen).createSheen();
      map('sheenColorMap', (image) => sheen.setSheenColorTexture(image).getSheenColorTextureInfo());
      map('sheenRoughnessMap', (image) =>
        sheen.setSheenRoughnessTexture(image).getSheenRoughnessTextureInfo(),
      );
      return sheen
        .setSheenColorFactor(clampColor(sheenColor))
        .setSheenRoughnessFactor(clamp(sheenRoughness));
    },
  },
  {
    label: 'transmission',
    fields: ['transmission', 'transmissionMap'],
    write: (document, { transmission }, map) => {
      const glass = document.createExtension(khr.KHRMaterialsTransmission).createTransmission();
      map('transmissionMap', (image) =>
        glass.setTransmissionTexture(image).getTransmissionTextureInfo(),
      );
      return glass.setTransmissionFactor(clamp(transmission));
    },
  },
  {
    label: 'volume',
    // glTF has dispersion only together with a volume.
    fields: ['thickness', 'thicknessMap', 'attenuationColor', 'attenuationDistance', 'dispersion'],
    write: (document, { thickness, attenuationColor, attenuationDistance }, map) => {
      const volume = document.createExtension(khr.KHRMaterialsVolume).createVolume();
      map('thicknessMap', (image) => volume.setThicknessTexture(image).getThicknessTextureInfo());
      return volume
        .setThicknessFactor(atLeast(thickness, 0))
        .setAttenuationColor(clampColor(attenuationColor))
        .setAttenuationDistance(attenuationDistance > 0 ? attenuationDistance : Infinity);
    },
  },
  {
    label: 'dispersion',
    fields: ['dispersion'],
    write: (document, { dispersion }) =>
      document
        .createExtension(khr.KHRMaterialsDispersion)
        .createDispersion()
        .setDispersion(atLeast(dispersion, 0)),
  },
];
