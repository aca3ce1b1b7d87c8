import { BaseLink } from '../../../shared/data/BaseLink';
import { BFM_RENAME } from '../../../shared/protocol/objectMessages';
import * as bfm from '../../../shared/protocol/takeMessages';
import { revertOverride } from '../../animation/takes/takeEdits';
import { withTake } from '../../animation/takes/withTake';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { TAKES } from '../../scene/nodes/branchKinds';
import { RENDER } from '../../scene/parameters/documentParameters';
import { CTtake, Ocamera } from '../../scene/types/nodeIds';
import { moveNodes, placeAtEnd, placeBeside } from '../../scene/edits/placeNodes';
import { Manager, type ManagerContext } from '../Manager';
import { nodeView } from '../nodeView';
import { actOnTake, renameTake } from './takeActions';
import { takeRows } from './takeRows';
import { UndoneTakes } from './UndoneTakes';

/** The tree of takes, for the Takes panel and the toolbar. */
export class TakeManager extends Manager {
  private readonly undone: UndoneTakes;
  private isShown = false;
  private sent = '';

  constructor(context: ManagerContext) {
    super(context, 'takes');
    const { scene, files } = context;
    const { channel } = this;
    this.undone = new UndoneTakes(scene);
    this.watch(scene.replaced);
    this.watch(scene.timeOrTakeChanged);
    this.watch(scene.changed, (changes) => this.undone.noteChanges(changes));
    this.watch(scene.statusChanged, () => this.undone.noteSteps());
    channel.handle(bfm.BFM_TAKES_SUBSCRIBE, () => {
      this.isShown = true;
      this.sent = '';
      this.invalidate();
    });
    channel.handle(bfm.BFM_TAKES_ACT, ({ take, action }) => {
      this.withFound(take, (found) => actOnTake(scene, found, action));
      return this.current;
    });
    channel.handle(BFM_RENAME, ({ node, name }) =>
      this.withFound(node, (take) => {
        if (take) scene.edit('Rename Take', (doc) => renameTake(doc, take, name));
      }),
    );
    channel.handle(bfm.BFM_TAKES_DROP, ({ take, target, side }) =>
      this.withFound(target, (found) => this.drop(this.doc.findNode(take, CTtake), found, side)),
    );
    channel.handle(bfm.BFM_TAKES_CAMERAS, () =>
      this.doc
        .getObjects()
        .filter((object) => object.isInstanceOf(Ocamera))
        .map((camera) => nodeView(camera, files)),
    );
    channel.handle(bfm.BFM_TAKES_SET_CAMERA, ({ take, camera }) =>
      this.withFound(take, (found) => this.setCamera(found, this.doc.findObject(camera ?? 0))),
    );
  }

  private get current(): number {
    return this.doc.getCurrentTake()?.marker ?? bfm.MAIN_TAKE;
  }

  protected flush(): void {
    const notice = this.undone.takeNotice();
    if (notice) this.context.prompts.notify({ severity: 'info', text: notice });
    if (!this.isShown) return;
    const list = { takes: takeRows(this.doc), current: this.current };
    const text = JSON.stringify(list);
    if (text !== this.sent) this.channel.post(bfm.BFM_TAKES_LIST, { list });
    this.sent = text;
  }

  /** A take that has gone meanwhile must not be taken for Main. */
  private withFound(marker: number, work: (take: BaseList2D | null) => void): void {
    const take = this.doc.findNode(marker, CTtake);
    if (take || marker === bfm.MAIN_TAKE) work(take);
  }

  private drop(take: BaseList2D | null, target: BaseList2D | null, side: bfm.TakeSide): void {
    if (!take) return;
    this.context.scene.edit('Move Take', (doc) =>
      moveNodes(
        [take],
        target && side !== 'last'
          ? placeBeside(target, side)
          : placeAtEnd(target ?? doc.getBranch(TAKES)),
      ),
    );
  }

  private setCamera(take: BaseList2D | null, camera: BaseList2D | null): void {
    const link = RENDER.camera.wrap(BaseLink.to(camera));
    this.context.scene.edit('Set Take Camera', (doc) =>
      withTake(doc, take, () => {
        if (take && !camera) revertOverride(doc, RENDER.camera);
        else doc.setParameter(RENDER.camera, link, { userInteraction: true });
      }),
    );
  }
}
