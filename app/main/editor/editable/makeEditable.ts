import { getInfluences, keyOf } from '../../animation/influences';
import { MESH_GEOMETRY } from '../../builtins/mesh';
import { Interpolation, POINT_SPLINE } from '../../builtins/pointSpline';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { isSwitchedOff } from '../../scene/parameters/baseParameters';
import { deleteNodes } from '../../scene/edits/deleteNodes';
import { checkUnlocked } from '../../scene/layers';
import { Onull, Opolygon, Ospline } from '../../scene/types/nodeIds';
import { realCopies } from './realCopies';
import { replaceObject } from './replaceObject';

/** Whether the object's type works out what it shows from parameters, and is switched on. */
function isParametric(object: BaseObject): boolean {
  return (
    ['getCopies', 'getGeometry', 'getCurve'].some((hook) => hook in object.nodeData) &&
    ![Opolygon, Ospline].includes(object.getType()) &&
    !isSwitchedOff(object)
  );
}

/** A replaced object, which still has its children. */
interface Handover {
  readonly old: BaseObject;
  readonly replacement: BaseObject;
  readonly copies: readonly BaseObject[];
}

/** Replaces each object, children first, by one that looks the same and has no parameters. One that shows nothing stays. */
export function makeEditable(objects: readonly BaseObject[]): BaseObject[] {
  const waiting: Handover[] = [];
  const results = objects.map((object) => {
    const { nodeData, nodeType } = object;
    const mayReadChildren = nodeData.usesChildren || 'getCopies' in nodeData || !nodeType.isFixed;
    if (mayReadChildren) handOver(waiting.splice(0));
    const handover = replace(object);
    if (handover) waiting.push(handover);
    // Its copies must be in the scene when a later object passes on its links.
    if (mayReadChildren) handOver(waiting.splice(0));
    return handover?.replacement ?? object;
  });
  handOver(waiting);
  return results;
}

/** Takes apart from below and builds from above, so that no object of a deep chain is moved more than once. */
function handOver(handovers: readonly Handover[]): void {
  const families = handovers.map(({ old, replacement, copies }) => {
    const children = old.getChildren();
    for (const child of children) child.remove();
    deleteNodes([old]);
    return { replacement, children: [...children, ...copies] };
  });
  for (const { replacement, children } of families.reverse())
    for (const child of children) child.insertUnderLast(replacement);
}

function replace(object: BaseObject): Handover | null {
  if (!isParametric(object)) return null;
  checkUnlocked(object);
  const replacement = editableFor(object);
  if (!replacement) return null;
  const copies = realCopies(object);
  if (object.nodeData.usesChildren) deleteNodes(object.getChildren());
  replaceObject(object, replacement);
  for (const influence of getInfluences(replacement))
    if (!replacement.getDescription().find(keyOf(influence))) influence.remove();
  return { old: object, replacement, copies };
}

function editableFor(object: BaseObject): BaseObject | null {
  // Before its tags have reshaped it, since they stay.
  const geometry = object.getGeometry();
  if (geometry?.primitives.length) {
    const mesh = BaseObject.alloc(Opolygon);
    mesh.set(MESH_GEOMETRY, geometry);
    return mesh;
  }
  if (object.getCopyProblem() ?? object.getCopies()?.length) return BaseObject.alloc(Onull);
  const [segment, ...others] = object.getCurve() ?? [];
  if (!segment || others.length > 0) return null;
  const spline = BaseObject.alloc(Ospline);
  spline.setAll(POINT_SPLINE, { ...segment, interpolation: Interpolation.LINEAR });
  return spline;
}
