import { Vector } from '../../../shared/data/Vector';
import type { ViewPose } from '../../../shared/protocol/viewportMessages';
import { CAMERA, Projection } from '../../builtins/camera';
import { LIGHT, LightKind } from '../../builtins/light';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { ID_BASEOBJECT_REL_POSITION as POSITION } from '../../scene/parameters/baseParameters';
import { Ocamera, Olight } from '../../scene/types/nodeIds';
import { moveToView, viewPoses } from './viewCameras';

/** The heights of view, in metres, that the defaults of cameras and lights suit. */
const USUAL_VIEW = { least: 0.5, most: 8 };
/** In lux. It shows a surface in its own colour. */
const DAYLIGHT = 3;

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
