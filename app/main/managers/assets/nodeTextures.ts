import { type BaseContainer, containerType } from '../../../shared/data/BaseContainer';
import { GeData } from '../../../shared/data/GeData';
import { type ImageSource, textureType } from '../../../shared/scene/Texture';
import { getKeys, isTrack, setKeys } from '../../animation/keys/tracks';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

interface TextureSlot {
  readonly image: ImageSource;
  /** Keeps how the image lies on the surface. */
  replace(image: ImageSource): void;
}

/** The filled texture parameters of a node, user data included, or the textures of an override or a track. */
export function nodeTextures(node: BaseList2D): TextureSlot[] {
  if (isTrack(node)) return keyedTextures(node);
  const slots: TextureSlot[] = [];
  const containers: BaseContainer[] = [node.getDataInstance()];
  // The loop also meets the containers that it adds.
  for (const container of containers) {
    for (const [index, value] of container.storedValues.entries()) {
      const id = container.getIndexId(index);
      const inner = value.dataType === containerType ? container.getContainerInstance(id) : null;
      if (inner) containers.push(inner);
      const texture = value.dataType === textureType ? value.get(textureType) : null;
      if (!texture?.image) continue;
      slots.push({
        image: texture.image,
        replace: (image) => container.setData(id, GeData.of(textureType, { ...texture, image })),
      });
    }
  }
  return slots;
}

function keyedTextures(track: BaseList2D): TextureSlot[] {
  return getKeys(track).flatMap((key, index) => {
    const { value } = key;
    const texture =
      value instanceof GeData && value.dataType === textureType ? value.get(textureType) : null;
    if (!texture?.image) return [];
    const replace = (image: ImageSource): void =>
      setKeys(
        track,
        getKeys(track).with(index, {
          ...key,
          value: GeData.of(textureType, { ...texture, image }),
        }),
      );
    return [{ image: texture.image, replace }];
  });
}
