import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import * as bfm from '../../../shared/protocol/viewportMessages';
import type { GizmoSpace } from '../../../shared/scene/gizmoAxes';
import { announceMove } from '../../gui/coreMessages';
import { MOVE_CONTINUE, MOVE_END, MOVE_START } from '../../gui/input/inputIds';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { RENDER } from '../../scene/parameters/documentParameters';
import { MSG_MOVE_FINISHED, MSG_MOVE_START } from '../../scene/messages/nodeMessages';
import { Manager, type ManagerContext } from '../Manager';
import { selectedRoots } from './selectedRoots';
import { SelectionTransform } from './SelectionTransform';
import { findCamera, moveToView, renderCameraOf, viewPoses } from './viewCameras';
import { ViewFeed } from './ViewFeed';

const CHANGED = {
  Move: base.ID_BASEOBJECT_REL_POSITION,
  Rotate: base.ID_BASEOBJECT_REL_ROTATION,
  Scale: base.ID_BASEOBJECT_REL_SCALE,
};

export class ViewportManager extends Manager {
  /** Null while no panel is listening. */
  private feed: ViewFeed | null = null;
  /** The marker of the camera that the panel looks through. */
  private viewed: number | null = null;
  private sentCamera = JSON.stringify(null);
  private nextSlice?: NodeJS.Immediate;

  constructor(context: ManagerContext) {
    super(context, 'viewport');
    const { scene, files } = context;
    this.watch(scene.replaced, () => (this.feed &&= new ViewFeed(this.doc, files)));
    // A scene opens on its shot, if it has one.
    const showShot = (): void => void (this.viewed = renderCameraOf(this.doc)?.marker ?? null);
    showShot();
    this.watch(scene.replaced, showShot);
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
    this.channel.handle(bfm.BFM_VIEW_PLACE_CAMERA, () => this.placeCamera());
    this.channel.handle(bfm.BFM_VIEW_LOOK_THROUGH, ({ isOn }) =>
      this.lookThrough(isOn ? this.requireCamera() : null),
    );
  }

  protected flush(): void {
    const patch = this.feed?.takePatch();
    if (patch) this.channel.post(bfm.BFM_VIEW_PATCH, { patch });
    clearImmediate(this.nextSlice);
    if (patch?.isPartial) this.nextSlice = setImmediate(() => this.invalidate());
    const camera = this.describeCamera();
    if (!camera) this.viewed = null;
    const text = JSON.stringify(camera);
    if (text !== this.sentCamera) this.channel.post(bfm.BFM_VIEW_CAMERA, { camera });
    this.sentCamera = text;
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
    const camera = findCamera(this.doc);
    if (camera) return camera;
    throw new PlinthError(
      'not-found',
      'The scene has no camera. Create one: it starts at the current view',
    );
  }

  private placeCamera(): void {
    const camera = this.requireCamera();
    const pose = viewPoses.get(this.doc);
    if (pose) this.context.scene.edit('Camera to View', () => moveToView(camera, pose));
    this.lookThrough(camera);
  }

  private lookThrough(camera: BaseObject | null): void {
    this.viewed = camera?.marker ?? null;
    this.invalidate();
  }

  private describeCamera(): bfm.ViewedCamera | null {
    const { doc, viewed } = this;
    const camera = viewed === null ? null : doc.findObject(viewed);
    const lens = camera?.getLens();
    if (!camera || !lens) return null;
    const aspect = doc.get(RENDER.width) / doc.get(RENDER.height);
    return { object: camera.marker, name: camera.getName(), lens, aspect };
  }
}
