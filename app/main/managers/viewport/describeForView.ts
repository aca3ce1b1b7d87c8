import {
  type Look,
  viewFactorsOf,
  type ViewSurface,
  type ViewTexture,
} from '../../../shared/protocol/viewportMessages';
import { MAP_SLOT_NAMES, type MapSlot } from '../../../shared/scene/Surface';
import type { FileServer } from '../../editor/FileServer';
import type { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { describeMeshes } from './describeMeshes';
import { environmentOf } from './environmentOf';

export function describeLook(object: BaseObject, files: FileServer, isForRender: boolean): Look {
  const environment = environmentOf(object);
  const light = object.getLight();
  const { mesh, copies } = describeMeshes(object, files, isForRender);
  return {
    mesh,
    copies,
    light: light ? { ...light, color: light.color.toArray() } : undefined,
    lens: object.getLens() ?? undefined,
    environment: environment
      ? { ...environment, image: files.idOfImage(environment.image) }
      : undefined,
  };
}

export function describeSurface(material: BaseMaterial, files: FileServer): ViewSurface {
  const surface = material.getSurface();
  const maps: Partial<Record<MapSlot, ViewTexture>> = {};
  for (const slot of MAP_SLOT_NAMES) {
    const { image, ...placing } = surface[slot];
    if (image) maps[slot] = { ...placing, image: files.idOfImage(image) };
  }
  return { ...viewFactorsOf(surface), maps };
}
