import type { Filename } from '../../shared/data/Filename';
import type { BaseDocument } from './nodes/BaseDocument';
import type { BaseList2D } from './nodes/BaseList2D';
import type { BaseMaterial } from './nodes/BaseMaterial';
import {
  MSG_GETALLASSETS,
  MSG_MULTI_MARKMATERIALS,
  MSG_RENAMETEXTURES,
  type NodeMessage,
} from './messages/nodeMessages';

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

/**
 * Renames many files, given by their old paths, in one walk over the scene. No new name may be an old one.
 * Returns the old paths that are still in use, since a plugin listed them and ignored the renaming.
 */
export function renameAssets(doc: BaseDocument, newNames: ReadonlyMap<string, Filename>): string[] {
  const kept = new Set<string>();
  for (const { file, owner } of getAllAssets(doc)) {
    const newName = newNames.get(file.path);
    if (!newName || newName.path === file.path) continue;
    owner.message({ type: MSG_RENAMETEXTURES, oldName: file, newName, changeCount: 0 });
    if (getOwnAssets(owner).some(({ path }) => path === file.path)) kept.add(file.path);
  }
  return [...kept];
}

/** The files that one node links, without those of what it holds. */
export function getOwnAssets(node: BaseList2D): Filename[] {
  const files: Filename[] = [];
  node.multiMessage('none', {
    type: MSG_GETALLASSETS,
    texturesOnly: false,
    add: (file) => void files.push(file),
  });
  return files;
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
