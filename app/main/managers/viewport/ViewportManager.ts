import { Vector } from '../../../shared/data/Vector';
import * as bfm from '../../../shared/protocol/viewportMessages';
import { announceMove } from '../../gui/coreMessages';
import { MOVE_CONTINUE, MOVE_END, MOVE_START } from '../../gui/input/inputIds';
import { ID_BASEOBJECT_REL_POSITION } from '../../scene/baseParameters';
import { MSG_MOVE_FINISHED, MSG_MOVE_START } from '../../scene/nodeMessages';
import { Manager, type ManagerContext } from '../Manager';
import { moveObjects } from './moveObjects';
import { selectedRoots } from './selectedRoots';
import { ViewFeed } from './ViewFeed';

export class ViewportManager extends Manager {
  /** Null while no panel is listening. */
  private feed: ViewFeed | null = null;

  constructor(context: ManagerContext) {
    super(context, 'viewport');
    const { scene, files } = context;
    this.watch(scene.replaced, () => (this.feed &&= new ViewFeed(this.doc, files)));
    this.watch(scene.changed, (changes) => this.feed?.noteChanges(changes));
    this.watch(scene.refreshed, (nodes) => nodes.forEach((node) => this.feed?.noteOwner(node)));
    this.watch(scene.selectionChanged, () => this.feed?.noteSelection());

    this.channel.handle(bfm.BFM_VIEW_SUBSCRIBE, () => {
      this.feed = new ViewFeed(this.doc, files);
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_VIEW_UNSUBSCRIBE, () => {
      this.feed = null;
    });
    this.channel.handle(bfm.BFM_VIEW_SELECT, ({ objects, mode }) => {
      const found = objects.flatMap((marker) => this.doc.findObject(marker) ?? []);
      const { pickNode } = this.context.scene;
      if (pickNode) pickNode(found[0] ?? null);
      else this.doc.setSelection(found, mode);
    });
    this.channel.handle(bfm.BFM_VIEW_MOVE, ({ offset }) => {
      const objects = selectedRoots(this.doc).filter(
        (object) => !object.isProtected(ID_BASEOBJECT_REL_POSITION),
      );
      const tell =
        (type: typeof MSG_MOVE_START | typeof MSG_MOVE_FINISHED, phase: number) => (): void => {
          for (const object of objects) if (object.document) object.message({ type });
          announceMove(phase);
        };
      const bounds = {
        start: tell(MSG_MOVE_START, MOVE_START),
        end: tell(MSG_MOVE_FINISHED, MOVE_END),
      };
      const move = (): void => {
        moveObjects(objects, Vector.fromArray(offset));
        announceMove(MOVE_CONTINUE);
      };
      this.interaction.apply('Move', move, bounds);
    });
  }

  protected flush(): void {
    const patch = this.feed?.takePatch();
    if (patch) this.channel.post(bfm.BFM_VIEW_PATCH, { patch });
  }
}
