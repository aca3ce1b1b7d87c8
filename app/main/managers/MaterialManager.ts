import { BFM_MATERIALS_LIST, BFM_MATERIALS_SUBSCRIBE } from '../../shared/protocol/objectMessages';
import { BaseMaterial } from '../scene/BaseMaterial';
import { NBIT } from '../scene/nodeBits';
import { ListManager } from './ListManager';
import type { ManagerContext } from './Manager';
import { listedNode } from './nodeView';

export class MaterialManager extends ListManager {
  private isShown = false;
  private isStale = true;
  private sent = '';

  constructor(context: ManagerContext) {
    super(context, 'materials');
    const { scene } = context;
    this.watch(scene.replaced, () => (this.isStale = true));
    this.watch(scene.refreshed, () => (this.isStale = true));
    this.watch(scene.selectionChanged, () => (this.isStale = true));
    this.watch(scene.changed, ({ moves, edits }) => {
      this.isStale ||= [...moves, ...edits].some(({ node }) => node instanceof BaseMaterial);
    });
    this.channel.handle(BFM_MATERIALS_SUBSCRIBE, ({ isShown }) => {
      this.isShown = isShown;
      this.isStale = true;
      this.sent = '';
      this.invalidate();
    });
  }

  protected listRows(): BaseMaterial[] {
    return this.doc.getMaterials().filter((material) => !material.getNBit(NBIT.OHIDE));
  }

  protected flush(): void {
    if (!this.isShown || !this.isStale) return;
    this.isStale = false;
    const materials = this.listRows().map((material) => listedNode(material, this.context.files));
    const text = JSON.stringify(materials);
    if (text !== this.sent) this.channel.post(BFM_MATERIALS_LIST, { materials });
    this.sent = text;
  }
}
