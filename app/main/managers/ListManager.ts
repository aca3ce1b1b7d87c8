import {
  BFM_EDIT_NODE,
  BFM_RENAME,
  BFM_SELECT,
  type ClickMode,
} from '../../shared/protocol/objectMessages';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { checkUnlocked } from '../scene/layers';
import { MSG_EDIT } from '../scene/messages/nodeMessages';
import { Manager, type ManagerContext } from './Manager';

/** A panel that lists nodes, where clicks select them and they can be renamed. */
export abstract class ListManager extends Manager {
  /** Where a Shift-click's range starts. */
  protected anchor: BaseList2D | null = null;

  constructor(context: ManagerContext, target: string) {
    super(context, target);
    this.channel.handle(BFM_SELECT, ({ node: marker, mode }) => {
      const node = marker === null ? null : this.doc.findNode(marker);
      if (context.scene.pickNode) context.scene.pickNode(node);
      else if (node) this.click(node, mode);
      else if (mode === 'replace') this.doc.setSelection([]);
    });
    this.channel.handle(BFM_EDIT_NODE, ({ node }) => {
      context.scene.edit('Edit', (doc) => doc.findNode(node)?.message({ type: MSG_EDIT }));
    });
    this.channel.handle(BFM_RENAME, ({ node, name }) => {
      context.scene.edit('Rename', (doc) => {
        const found = doc.findNode(node);
        if (found) checkUnlocked(found);
        found?.setName(name);
      });
    });
  }

  /** The rows that a range can take in, in the order shown. */
  protected abstract listRows(): readonly BaseList2D[];

  protected click(node: BaseList2D, mode: ClickMode): void {
    const range = mode === 'range' ? this.rangeTo(node) : null;
    if (!range) this.anchor = node;
    const extendsByOne = mode === 'range' && !range;
    this.doc.setSelection(
      range ?? [node],
      mode === 'toggle' ? 'toggle' : extendsByOne ? 'add' : 'replace',
    );
  }

  private rangeTo(node: BaseList2D): readonly BaseList2D[] | null {
    const rows = this.listRows();
    const [from, to] = [this.anchor ? rows.indexOf(this.anchor) : -1, rows.indexOf(node)];
    return from < 0 || to < 0 ? null : rows.slice(Math.min(from, to), Math.max(from, to) + 1);
  }
}
