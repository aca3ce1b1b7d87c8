import { Filename } from '../../../shared/data/Filename';
import type { ImageSource } from '../../../shared/scene/Texture';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { TRANSFORM_IDS } from '../../scene/parameters/baseParameters';
import { changedIds, type ChangeSet } from '../../scene/changes/ChangeSet';
import { getOwnAssets } from '../../scene/documentAssets';
import { listWithBranches, topmost } from '../../scene/nodes/walk';
import { nodeTextures } from './nodeTextures';

/** A linked file or an embedded image, with the nodes that use it. */
export interface IndexedAsset {
  readonly id: number;
  readonly source: ImageSource;
  readonly users: Set<BaseList2D>;
  /** Those that have it in a texture parameter. */
  readonly textureUsers: Set<BaseList2D>;
}

type AssetKey = string | Uint8Array;

export const keyOf = (source: ImageSource): AssetKey =>
  source instanceof Filename ? source.path : source.bytes;

/** The nodes of a larger edit are all asked again, later, which does not hold the edit up. */
const MOST_EDITS_COMPARED = 1000;

let lastId = 0;

/** The files of one document. After the first update, only nodes that changed are asked again. */
export class AssetIndex {
  private readonly assets = new Map<AssetKey, IndexedAsset>();
  private readonly assetsByUser = new Map<BaseList2D, IndexedAsset[]>();
  private readonly staleNodes = new Set<BaseList2D>();
  /** Those of whole trees, the next last. A set of a whole scene would take long to fill. */
  private unasked: BaseList2D[] = [];
  private readonly staleTrees = new Set<BaseList2D>();

  constructor(private readonly doc: BaseDocument) {
    this.staleTrees.add(doc);
  }

  get isStale(): boolean {
    return this.staleNodes.size + this.staleTrees.size + this.unasked.length > 0;
  }

  list(): IndexedAsset[] {
    return [...this.assets.values()];
  }

  listPaths(): string[] {
    return [...this.assets.keys()].filter((key) => typeof key === 'string');
  }

  usersOf(path: string): BaseList2D[] {
    return [...(this.assets.get(path)?.users ?? [])];
  }

  noteChanges({ moves, edits }: ChangeSet): void {
    for (const { node } of moves) if (node instanceof BaseList2D) this.staleTrees.add(node);
    for (const edit of edits) {
      const onlyMoved =
        edits.length <= MOST_EDITS_COMPARED &&
        edit.node instanceof BaseObject &&
        changedIds(edit).every((id) => TRANSFORM_IDS.includes(id));
      if (!onlyMoved) this.staleNodes.add(edit.node);
    }
  }

  noteNodes(nodes: Iterable<BaseList2D>): void {
    for (const node of nodes) this.staleNodes.add(node);
  }

  /** Asks up to `most` of the nodes that changed. True if one of them has or had a file. */
  update(most = Infinity): boolean {
    const { doc, staleNodes, staleTrees } = this;
    const trees = [...staleTrees].filter((node) => node.document === doc);
    if (trees.length < staleTrees.size)
      this.noteNodes([...this.assetsByUser.keys()].filter((node) => node.document !== doc));
    if (trees.length > 0)
      this.unasked = topmost(trees).flatMap(listWithBranches).reverse().concat(this.unasked);
    staleTrees.clear();
    const first = this.unasked.splice(-most).reverse();
    let isChanged = false;
    for (const node of first) isChanged = this.ask(node) || isChanged;
    let count = first.length;
    for (const node of staleNodes) {
      if (count++ === most) break;
      staleNodes.delete(node);
      isChanged = this.ask(node) || isChanged;
    }
    return isChanged;
  }

  private ask(node: BaseList2D): boolean {
    const isPresent = node.document === this.doc;
    const images = isPresent ? nodeTextures(node).map(({ image }) => image) : [];
    const sources = [...images, ...(isPresent ? getOwnAssets(node) : [])];
    const before = this.assetsByUser.get(node) ?? [];
    if (sources.length === 0 && before.length === 0) return false;
    const now = sources.filter((source) => keyOf(source) !== '').map((each) => this.entry(each));
    for (const asset of before) {
      asset.textureUsers.delete(node);
      if (now.includes(asset)) continue;
      asset.users.delete(node);
      if (asset.users.size === 0) this.assets.delete(keyOf(asset.source));
    }
    for (const asset of now) asset.users.add(node);
    for (const image of images) this.assets.get(keyOf(image))?.textureUsers.add(node);
    if (now.length > 0) this.assetsByUser.set(node, now);
    else this.assetsByUser.delete(node);
    return true;
  }

  private entry(source: ImageSource): IndexedAsset {
    let asset = this.assets.get(keyOf(source));
    if (!asset) {
      asset = { id: ++lastId, source, users: new Set(), textureUsers: new Set() };
      this.assets.set(keyOf(source), asset);
    }
    return asset;
  }
}
