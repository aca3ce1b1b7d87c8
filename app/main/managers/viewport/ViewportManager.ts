import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import * as bfm from '../../../shared/protocol/viewportMessages';
import type { GizmoSpace } from '../../../shared/scene/gizmoAxes';
import { announceMove } from '../../gui/coreMessages';
import { MOVE_CONTINUE, MOVE_END, MOVE_START } from '../../gui/input/inputIds';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { MSG_MOVE_FINISHED, MSG_MOVE_START } from '../../scene/messages/nodeMessages';
import { Manager, type ManagerContext } from '../Manager';
import { CameraView } from './CameraView';
import { selectedRoots } from './selectedRoots';
import { SelectionTransform } from './SelectionTransform';
import { moveToView, viewPoses } from './viewCameras';
import { ViewFeed } from './ViewFeed';

const CHANGED = {
  Move: base.ID_BASEOBJECT_REL_POSITION,
  Rotate: base.ID_BASEOBJECT_REL_ROTATION,
  Scale: base.ID_BASEOBJECT_REL_SCALE,
};

export class ViewportManager extends Manager {
  /** Null while no panel is listening. */
  private feed: ViewFeed | null = null;
  private cameraView = new CameraView(this.doc);
  private sentCameras = JSON.stringify({ camera: null, left: null });
  private nextSlice?: NodeJS.Immediate;

  constructor(context: ManagerContext) {
    super(context, 'viewport');
    const { scene, files } = context;
    this.watch(scene.replaced, () => (this.feed &&= new ViewFeed(this.doc, files)));
    this.watch(scene.replaced, () => (this.cameraView = new CameraView(this.doc)));
    this.watch(scene.timeOrTakeChanged);
    this.watch(scene.changed, (changes) => this.feed?.noteChanges(changes));
    this.watch(scene.refreshed, (nodes) => nodes.forEach((node) => this.feed?.noteOwner(node)));
    this.watch(scene.moved, (object) => this.feed?.noteMoved(object));
    this.watch(scene.selectionChanged, () => this.feed?.noteSelection());
    context.window.closed.subscribe(() => (this.feed = null));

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
    this.channel.handle(bfm.BFM_VIEW_MOVE, ({ offset, space }) =>
      this.transform('Move', space, (selection) => selection.move(Vector.fromArray(offset))),
    );
    this.channel.handle(bfm.BFM_VIEW_ROTATE, ({ axis, angle, space }) =>
      this.transform('Rotate', space, (selection) =>
        selection.rotate(Vector.fromArray(axis), angle),
      ),
    );
    this.channel.handle(bfm.BFM_VIEW_SCALE, ({ factors, space }) =>
      this.transform('Scale', space, (selection) => selection.scale(Vector.fromArray(factors))),
    );
    this.channel.handle(bfm.BFM_VIEW_POSE, ({ pose }) => void viewPoses.set(this.doc, pose));
    this.channel.handle(bfm.BFM_VIEW_PLACE_CAMERA, ({ camera }) =>
      this.placeCamera(this.doc.findObject(camera ?? 0) ?? this.requireCamera()),
    );
    this.channel.handle(bfm.BFM_VIEW_LEAVE_CAMERA, () => {
      this.cameraView.leave();
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_VIEW_LOOK_THROUGH, ({ isOn }) =>
      this.lookThrough(isOn ? this.requireCamera() : null),
    );
  }

  protected flush(): void {
    const patch = this.feed?.takePatch();
    if (patch) this.channel.post(bfm.BFM_VIEW_PATCH, { patch });
    clearImmediate(this.nextSlice);
    if (patch?.isPartial) this.nextSlice = setImmediate(() => this.invalidate());
    this.cameraView.update();
    const cameras = this.cameraView.describe();
    const text = JSON.stringify(cameras);
    if (text !== this.sentCameras) this.channel.post(bfm.BFM_VIEW_CAMERA, cameras);
    this.sentCameras = text;
  }

  /** Returns how many of the objects are protected. */
  private transform(
    label: keyof typeof CHANGED,
    space: GizmoSpace = 'world',
    change: (selection: SelectionTransform) => void,
  ): number {
    const roots = selectedRoots(this.doc);
    const objects = roots.filter((object) => !object.isProtected(CHANGED[label]));
    const tell =
      (type: typeof MSG_MOVE_START | typeof MSG_MOVE_FINISHED, phase: number) => (): void => {
        for (const object of objects) if (object.document) object.message({ type });
        announceMove(phase);
      };
    const bounds = {
      start: tell(MSG_MOVE_START, MOVE_START),
      end: tell(MSG_MOVE_FINISHED, MOVE_END),
    };
    const work = (): void => {
      change(new SelectionTransform(this.doc, space, this.interaction.isDragging));
      announceMove(MOVE_CONTINUE);
    };
    this.interaction.apply(label, work, bounds);
    return roots.length - objects.length;
  }

  private requireCamera(): BaseObject {
    const camera = this.cameraView.find();
    if (camera) return camera;
    throw new PlinthError(
      'not-found',
      'The scene has no camera. Create one: it starts at the current view',
    );
  }

  private placeCamera(camera: BaseObject): void {
    const pose = viewPoses.get(this.doc);
    if (pose) this.context.scene.edit('Camera to View', () => moveToView(camera, pose));
    this.lookThrough(camera);
  }

  private lookThrough(camera: BaseObject | null): void {
    this.cameraView.lookThrough(camera);
    this.invalidate();
  }
}
