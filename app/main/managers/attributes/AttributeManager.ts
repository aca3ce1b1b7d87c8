import * as bfm from '../../../shared/protocol/attributeMessages';
import type { BaseList2D } from '../../scene/BaseList2D';
import { MSG_DESCRIPTION_GETINLINEOBJECT, type NodeMessage } from '../../scene/nodeMessages';
import { Manager, type ManagerContext } from '../Manager';
import type { Subjects } from '../parameters/Subjects';
import { AttributeView } from './AttributeView';

/** Shows nodes' parameters from their Descriptions alone, in any number of views. */
export class AttributeManager extends Manager {
  private readonly views = new Map<
    number,
    { view: AttributeView; listNodes: () => readonly BaseList2D[] }
  >();
  private selected: readonly BaseList2D[] | null = null;

  constructor(
    context: ManagerContext,
    private readonly subjects: Subjects,
  ) {
    super(context, 'attributes');
    const { scene } = context;
    this.watch(scene.replaced, () => (this.selected = null));
    this.watch(scene.selectionChanged, () => (this.selected = null));
    this.watch(
      scene.changed,
      ({ moves }) => (this.selected = moves.length > 0 ? null : this.selected),
    );
    this.watch(scene.refreshed);

    this.channel.handle(bfm.BFM_ATTRIBUTES_OPEN, ({ view: id, link }) => {
      this.close(id);
      const listNodes = (): readonly BaseList2D[] =>
        link
          ? this.linkedNodes(link.subject, link.key)
          : (this.selected ??= this.doc.selection.list());
      this.views.set(id, {
        view: new AttributeView(id, this.channel, subjects, context.files),
        listNodes,
      });
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_ATTRIBUTES_CLOSE, ({ view }) => this.close(view));
  }

  protected flush(): void {
    for (const { view, listNodes } of this.views.values()) view.show(listNodes());
  }

  private close(id: number): void {
    this.views.get(id)?.view.release();
    this.views.delete(id);
  }

  private linkedNodes(subject: number, key: string): BaseList2D[] {
    const linked = this.subjects.nodesOf(subject).flatMap((node) => {
      const entry = node.getDescription().find(key);
      if (!entry) return [];
      const target = node.getParameter(entry).getBaseLink().getLink(this.doc);
      const request: NodeMessage = {
        type: MSG_DESCRIPTION_GETINLINEOBJECT,
        descId: entry.id,
        nodes: target ? [target] : [],
      };
      node.message(request);
      return request.nodes;
    });
    return [...new Set(linked)].filter((node) => node.document === this.doc);
  }
}
