import { stepKeysType } from '../../../shared/animation/keyTypes';
import { BaseContainer } from '../../../shared/data/BaseContainer';
import { BaseLink } from '../../../shared/data/BaseLink';
import { Filename } from '../../../shared/data/Filename';
import { GeData } from '../../../shared/data/GeData';
import { type Reference, referencesIn } from '../../../shared/data/Plain';
import { Vector } from '../../../shared/data/Vector';
import { DESC_FILENAME_MODE, FILENAME_OPEN } from '../../../shared/description/descriptionIds';
import { Geometry } from '../../../shared/scene/Geometry';
import { textureType } from '../../../shared/scene/Texture';
import type { BaseList2D } from '../nodes/BaseList2D';
import { DIRTYFLAGS } from '../nodes/nodeBits';
import * as msg from './nodeMessages';

/** What every node does with a message before its plugin hears it, so that parameters need no code of the plugin's. */
export function handleByDefault(node: BaseList2D, message: msg.NodeMessage): void {
  switch (message.type) {
    case msg.MSG_UPDATE:
      node.setDirty(DIRTYFLAGS.CACHE);
      break;
    case msg.MSG_CHANGE:
      node.setDirty(DIRTYFLAGS.DATA);
      break;
    case msg.MSG_SMALLUPDATE:
      node.setDirty(DIRTYFLAGS.DESCRIPTION);
      break;
    case msg.MSG_GETALLASSETS:
      for (const file of linkedFiles(node, message.texturesOnly)) message.add(file, node);
      break;
    case msg.MSG_MULTI_CLEARSUGGESTEDFOLDER:
      changeReferences(node, (old) =>
        old instanceof Filename ? new Filename(old.getFile()) : old,
      );
      break;
    case msg.MSG_RENAMETEXTURES:
      changeReferences(node, (old) => {
        if (!(old instanceof Filename) || old.path !== message.oldName.path) return old;
        message.changeCount++;
        return message.newName;
      });
      break;
    case msg.MSG_MULTI_MARKMATERIALS:
      markMaterials(node, message);
      break;
    default:
  }
}

function referencesOf(value: GeData): Reference[] {
  return referencesIn(value.write());
}

/** True for the values that most nodes are made of, which need not be written out to know it. */
function isFileless({ value }: GeData): boolean {
  return typeof value !== 'object' || value instanceof Vector || value instanceof Geometry;
}

/** A folder, or a file that is yet to be written, is no asset. */
function linkedFiles(node: BaseList2D, texturesOnly: boolean): Filename[] {
  if (node.getDataInstance().storedValues.every(isFileless)) return [];
  const isAsset = (id: number, value: GeData): boolean =>
    texturesOnly
      ? holdsTextures(value)
      : (node.getDescription().find(id)?.settings.getInt32(DESC_FILENAME_MODE) ?? FILENAME_OPEN) ===
        FILENAME_OPEN;
  return [...node.getDataInstance()].flatMap(([id, value]) => {
    const files = referencesOf(value).filter((reference) => reference instanceof Filename);
    return files.length > 0 && isAsset(id, value) ? files.filter((file) => file.isPopulated()) : [];
  });
}

/** The keys of one track are all of one type. */
function holdsTextures(value: GeData): boolean {
  const held = value.dataType === stepKeysType ? value.get(stepKeysType)[0]?.value : value;
  return held instanceof GeData && held.dataType === textureType;
}

function markMaterials(
  node: BaseList2D,
  { used, replace }: msg.NodeMessage<typeof msg.MSG_MULTI_MARKMATERIALS>,
): void {
  if (replace) {
    changeReferences(node, (old) =>
      old instanceof BaseLink && old.marker === replace.from.marker ? BaseLink.to(replace.to) : old,
    );
  }
  for (const reference of node.getDataInstance().storedValues.flatMap(referencesOf)) {
    const material = reference instanceof BaseLink && node.document?.findMaterial(reference.marker);
    if (material && material !== node) used.add(material);
  }
}

function changeReferences(node: BaseList2D, change: (reference: Reference) => Reference): void {
  const data = node.getDataInstance();
  if (data.storedValues.every((value) => referencesOf(value).length === 0)) return;
  const changed = new BaseContainer(data.getId());
  for (const [id, value] of data)
    changed.insData(id, referencesOf(value).length > 0 ? value.mapReferences(change) : value);
  changed.copyTo(data);
}
