import { once } from '../../../shared/once';
import { Filename } from '../../../shared/data/Filename';
import * as bfm from '../../../shared/protocol/assetMessages';
import { imageName } from '../../../shared/scene/Texture';
import { hostOf } from '../../animation/influences';
import { IMAGE_EXTENSIONS } from '../../bitmap/imageFormats';
import { Manager, type ManagerContext } from '../Manager';
import { showImage } from '../pictureViewer/showBitmap';
import type { AssetActions } from './AssetActions';
import type { IndexedAsset } from './AssetIndex';
import type { SceneAssets } from './SceneAssets';

const MOST_USER_NAMES = 4;
const byName = once(() => new Intl.Collator('en', { numeric: true }));

export class AssetManager extends Manager {
  private isShown = false;
  private sent = '';

  constructor(
    context: ManagerContext,
    private readonly assets: SceneAssets,
    private readonly actions: AssetActions,
  ) {
    super(context, 'assets');
    this.watch(assets.changed);
    this.channel.handle(bfm.BFM_ASSETS_SUBSCRIBE, ({ isShown }) => {
      this.isShown = isShown;
      this.sent = '';
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_ASSETS_ACT, async ({ asset: id, action }) => {
      const asset = assets.list().find((each) => each.id === id);
      if (asset) await this.act(asset, action);
    });
    this.channel.handle(bfm.BFM_ASSETS_ACT_ON_ALL, async ({ action }) => {
      await (action === 'findMissing' ? actions.findMissing() : actions[action](assets.list()));
    });
  }

  protected flush(): void {
    if (!this.isShown) return;
    const rows = this.assets
      .list()
      .flatMap((asset) => this.describe(asset) ?? [])
      .sort(
        (a, b) => byName().compare(a.name, b.name) || byName().compare(a.path ?? '', b.path ?? ''),
      );
    const text = JSON.stringify(rows);
    if (text !== this.sent) this.channel.post(bfm.BFM_ASSETS_LIST, { rows });
    this.sent = text;
  }

  private async act(asset: IndexedAsset, action: bfm.AssetAction): Promise<void> {
    if (action === 'show') showImage(asset.source);
    else if (action === 'relink') await this.actions.relink(asset);
    else if (action !== 'selectUsers') await this.actions[action]([asset]);
    // The scene's own attributes show when nothing is selected.
    else this.doc.setSelection([...asset.users].map(hostOf).filter((user) => user !== this.doc));
  }

  /** Null until a linked file has been looked at. */
  private describe({ id, source, users, textureUsers }: IndexedAsset): bfm.AssetRow | null {
    const isLinked = source instanceof Filename;
    const size = isLinked ? this.assets.states.sizeOf(source.path) : source.bytes.length;
    if (size === undefined) return null;
    const isTexture = textureUsers.size > 0;
    const isImage = isTexture || (isLinked && IMAGE_EXTENSIONS.includes(source.getSuffix()));
    const userNames: string[] = [];
    const hosts = new Set([...users].map(hostOf));
    for (const user of hosts) if (userNames.push(user.getName()) === MOST_USER_NAMES) break;
    return {
      id,
      name: imageName(source),
      path: isLinked ? source.path : null,
      status: size === null ? 'missing' : isLinked ? 'linked' : 'embedded',
      size,
      image: isImage && size !== null ? this.context.files.idOfImage(source) : null,
      canEmbed: isLinked && isTexture && size !== null,
      userCount: hosts.size,
      userNames,
    };
  }
}
