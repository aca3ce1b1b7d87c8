import type { Channel } from '../../../shared/protocol/Endpoint';
import { BFM_BATCH_PREVIEW, BFM_BATCH_RENAME } from '../../../shared/protocol/objectMessages';
import type { OpenScene } from '../../editor/OpenScene';
import { batchRenamer } from '../../scene/edits/batchRenamer';
import { checkUnlocked } from '../../scene/layers';

const MOST_PREVIEWED = 200;

/** Renames the selection, in tree order. */
export function serveBatchRename(channel: Channel, scene: OpenScene): void {
  channel.handle(BFM_BATCH_PREVIEW, ({ rule }) => {
    const rename = batchRenamer(rule);
    const pairs = scene.doc.selection
      .list()
      .map((node, index) => ({ from: node.getName(), to: rename(node.getName(), index) }));
    return {
      total: pairs.length,
      changed: pairs.filter(({ from, to }) => from !== to).length,
      first: pairs.slice(0, MOST_PREVIEWED),
    };
  });
  channel.handle(BFM_BATCH_RENAME, ({ rule }) =>
    scene.edit('Batch Rename', (doc) => {
      const rename = batchRenamer(rule);
      doc.selection.list().forEach((node, index) => {
        checkUnlocked(node);
        node.setName(rename(node.getName(), index));
      });
    }),
  );
}
