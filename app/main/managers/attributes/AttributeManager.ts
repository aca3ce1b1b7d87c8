import * as bfm from '../../../shared/protocol/attributeMessages';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import {
  MSG_DESCRIPTION_GETINLINEOBJECT,
  type NodeMessage,
} from '../../scene/messages/nodeMessages';
import { Manager, type ManagerContext } from '../Manager';
import type { Subjects } from '../parameters/Subjects';
import { UserDataForm } from '../userData/UserDataForm';
import { AttributeView } from './AttributeView';
import { Navigator } from './Navigator';

interface OpenView {
  readonly view: AttributeView;
  readonly listNodes: () => readonly BaseList2D[];
  /** Only a whole manager has one. */
  readonly navigator?: Navigator;
}

/** Shows nodes' parameters from their Descriptions alone, in any number of views. */
export class AttributeManager extends Manager {
  private readonly views = new Map<number, OpenView>();
  private hasSelectionChanged = false;

  constructor(
    context: ManagerContext,
    private readonly subjects: Subjects,
  ) {
    super(context, 'attributes');
    const { scene } = context;
    this.watch(scene.replaced, () => {
      for (const { navigator } of this.views.values()) navigator?.reset();
      this.hasSelectionChanged = true;
    });
    this.watch(scene.selectionChanged, () => (this.hasSelectionChanged = true));
    this.watch(scene.changed);
    this.watch(scene.refreshed);
    this.watch(scene.moved);
    this.watch(scene.timeOrTakeChanged);

    this.channel.handle(
      bfm.BFM_ATTRIBUTES_OPEN,
      ({ view: id, source = { kind: 'selection' as const } }) => {
        this.close(id);
        this.views.set(id, {
          view: new AttributeView(id, this.channel, subjects, context.files),
          ...this.follow(source),
        });
        this.invalidate();
      },
    );
    this.channel.handle(bfm.BFM_ATTRIBUTES_CLOSE, ({ view }) => this.close(view));
    this.channel.handle(bfm.BFM_ATTRIBUTES_NAVIGATE, ({ view, to }) => {
      this.views.get(view)?.navigator?.go(to);
      this.invalidate();
    });
  }

  protected flush(): void {
    const selected =
      this.hasSelectionChanged && this.views.size > 0 ? this.doc.selection.list() : null;
    this.hasSelectionChanged = false;
    for (const { view, listNodes, navigator } of this.views.values()) {
      if (selected) navigator?.followSelection(selected);
      view.show(listNodes());
      if (navigator)
        view.showPlace({ ...navigator.place, take: this.doc.evaluation.take?.getName() });
    }
  }

  private follow(source: bfm.ViewSource): Omit<OpenView, 'view'> {
    if (source.kind === 'link')
      return { listNodes: () => this.linkedNodes(source.subject, source.key) };
    if (source.kind === 'userData') {
      const form = new UserDataForm(() => this.subjects.nodesOf(source.subject), source.key);
      return { listNodes: () => form.refresh() };
    }
    const navigator = new Navigator(this.context.scene);
    navigator.lockOn(this.subjects.nodesOf(source.lockedTo ?? 0));
    navigator.followSelection(this.doc.selection.list());
    return { navigator, listNodes: () => navigator.nodes };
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
