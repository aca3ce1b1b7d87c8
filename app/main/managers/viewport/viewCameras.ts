import { BaseLink } from '../../../shared/data/BaseLink';
import { composeMatrix, decomposeMatrix } from '../../../shared/data/transform';
import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import type { ViewPose } from '../../../shared/protocol/viewportMessages';
import { withTake } from '../../animation/takes/withTake';
import { CAMERA, Projection } from '../../builtins/camera';
import { LIGHT, LightKind } from '../../builtins/light';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import { RENDER } from '../../scene/parameters/documentParameters';
import { editParameter } from '../../scene/parameters/editParameter';
import { Ocamera, Olight } from '../../scene/types/nodeIds';
import { editTransform } from './SelectionTransform';
import { continueRotation } from './turnRotation';

const { ID_BASEOBJECT_REL_POSITION: POSITION, ID_BASEOBJECT_REL_ROTATION: ROTATION } = base;
/** The heights of view, in metres, that the defaults of cameras and lights suit. */
const USUAL_VIEW = { least: 0.5, most: 8 };
/** In lux. It shows a surface in its own colour. */
const DAYLIGHT = 3;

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

/** Fits a new camera or light to what the viewport sees. Any other node is left alone. */
export function startAtView(node: BaseList2D, doc: BaseDocument): void {
  const pose = viewPoses.get(doc);
  if (!pose || !(node instanceof BaseObject)) return;
  if (node.isInstanceOf(Ocamera)) startCamera(node, pose);
  if (node.isInstanceOf(Olight)) startLight(node, pose);
}

function startCamera(camera: BaseObject, pose: ViewPose): void {
  if (pose.isOrthographic) camera.set(CAMERA.projection, Projection.ORTHOGRAPHIC);
  else camera.set(CAMERA.fieldOfView, pose.fieldOfView);
  if (pose.height < USUAL_VIEW.least) camera.set(CAMERA.near, 0);
  if (pose.height > USUAL_VIEW.most) camera.set(CAMERA.far, 0);
  moveToView(camera, pose);
}

/** A lamp beside the origin would not reach a subject that is far away or of another scale. */
function startLight(light: BaseObject, { height, target }: ViewPose): void {
  const isUsual = height >= USUAL_VIEW.least && height <= USUAL_VIEW.most;
  const centre = Vector.fromArray(target);
  if (isUsual && centre.getLength() <= USUAL_VIEW.most / 2) return;
  light.setAll(LIGHT, { kind: LightKind.DIRECTIONAL, intensity: DAYLIGHT });
  const place = centre.add(light.get(POSITION).scale(height / 4));
  light.set(
    POSITION,
    place.map((length) => Number(length.toPrecision(3))),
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
