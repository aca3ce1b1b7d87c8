import { BaseLink } from '../../../shared/data/BaseLink';
import { composeMatrix, decomposeMatrix } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import type { ViewPose } from '../../../shared/protocol/viewportMessages';
import { withTake } from '../../animation/takes/withTake';
import { CAMERA } from '../../builtins/camera';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { RENDER } from '../../scene/parameters/documentParameters';
import { editParameter } from '../../scene/parameters/editParameter';
import { Ocamera } from '../../scene/types/nodeIds';
import { editTransform } from './SelectionTransform';
import { continueRotation } from './turnRotation';

const { ID_BASEOBJECT_REL_POSITION: POSITION, ID_BASEOBJECT_REL_ROTATION: ROTATION } = base;

/** Where the viewport last looked from. */
export const viewPoses = new WeakMap<BaseDocument, ViewPose>();

const isCamera = (node: BaseList2D | null): node is BaseObject =>
  node instanceof BaseObject && node.getLens() !== null;

export function renderCameraOf(doc: BaseDocument): BaseObject | null {
  const linked = doc.get(RENDER.camera).getLink(doc);
  return isCamera(linked) ? linked : null;
}

/** Makes a new camera the one that Main renders through, unless it has one. Any other node is left alone. */
export function offerForRender(node: BaseList2D, doc: BaseDocument): void {
  if (!isCamera(node)) return;
  withTake(doc, null, () => {
    if (!renderCameraOf(doc)) doc.set(RENDER.camera, BaseLink.to(node));
  });
}

/** The selected camera, else the one in use, else the render camera, else the first. */
export function findCamera(
  doc: BaseDocument,
  inUse: BaseObject | null = null,
): BaseObject | undefined {
  return (
    [...doc.selection.state, inUse, renderCameraOf(doc)].find(isCamera) ??
    [...doc.getObjects()].find(isCamera)
  );
}

/** The camera keeps its lens, and stands as far back as it must to take in the same height. */
export function moveToView(camera: BaseObject, pose: ViewPose): void {
  if (camera.isProtected(POSITION) && camera.isProtected(ROTATION))
    throw new PlinthError('illegal-state', `${camera.describe()} is protected`);
  const lens = camera.getLens();
  const fieldOfView = lens?.kind === 'perspective' ? lens.fieldOfView : pose.fieldOfView;
  const rotation = Vector.fromArray(pose.rotation);
  const back = composeMatrix({ position: Vector.ZERO, rotation, scale: Vector.ONE }).v3;
  const distance = pose.height / 2 / Math.tan(fieldOfView / 2);
  const position = Vector.fromArray(pose.target).add(back.scale(distance));
  const toParent = camera.getUpMg().getInverse();
  if (!toParent)
    throw new PlinthError('illegal-state', `The parent of ${camera.describe()} is scaled to zero`);
  const local = decomposeMatrix(
    toParent.mul(composeMatrix({ position, rotation, scale: Vector.ONE })),
  );
  editTransform(camera, POSITION, local.position);
  editTransform(camera, ROTATION, continueRotation(camera.get(ROTATION), local.rotation));
  if (lens?.kind === 'orthographic' && camera.isInstanceOf(Ocamera))
    editParameter(camera, CAMERA.height, CAMERA.height.wrap(pose.height));
}
