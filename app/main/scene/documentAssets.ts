import type { Filename } from '../../shared/data/Filename';
import type { BaseDocument } from './BaseDocument';
import type { BaseList2D } from './BaseList2D';
import type { BaseMaterial } from './BaseMaterial';
import {
  MSG_GETALLASSETS,
  MSG_MULTI_MARKMATERIALS,
  MSG_RENAMETEXTURES,
  type NodeMessage,
} from './nodeMessages';

export interface Asset {
  readonly file: Filename;
  readonly owner: BaseList2D;
}

/** Every use of a linked file, plugins' own too. */
export function getAllAssets(doc: BaseDocument, { texturesOnly = false } = {}): Asset[] {
  const assets: Asset[] = [];
  doc.multiMessage('broadcast', {
    type: MSG_GETALLASSETS,
    texturesOnly,
    add: (file, owner) => void assets.push({ file, owner }),
  });
  return assets;
}

/** Points every use of one file at another, and tells how many there were. */
export function renameAsset(doc: BaseDocument, oldName: Filename, newName: Filename): number {
  const message: NodeMessage = { type: MSG_RENAMETEXTURES, oldName, newName, changeCount: 0 };
  doc.multiMessage('broadcast', message);
  return message.changeCount;
}

export function getUnusedMaterials(doc: BaseDocument): BaseMaterial[] {
  const used = new Set<BaseMaterial>();
  doc.multiMessage('broadcast', { type: MSG_MULTI_MARKMATERIALS, used });
  return doc.getMaterials().filter((material) => !used.has(material));
}

export function replaceMaterial(doc: BaseDocument, from: BaseMaterial, to: BaseMaterial): void {
  doc.multiMessage('broadcast', {
    type: MSG_MULTI_MARKMATERIALS,
    used: new Set(),
    replace: { from, to },
  });
}
