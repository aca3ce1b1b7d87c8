import { getInfluences, keyOf } from '../../animation/influences';
import { MESH_GEOMETRY } from '../../builtins/mesh';
import { Interpolation, POINT_SPLINE } from '../../builtins/pointSpline';
import { BaseObject } from '../../scene/BaseObject';
import { isSwitchedOff } from '../../scene/baseParameters';
import { deleteNodes } from '../../scene/deleteNodes';
import { checkUnlocked } from '../../scene/layers';
import { Onull, Opolygon, Ospline } from '../../scene/nodeIds';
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

/** Replaces the object by one that looks the same and has no parameters. Null if it shows nothing. */
export function makeEditable(object: BaseObject): BaseObject | null {
  if (!isParametric(object)) return null;
  checkUnlocked(object);
  const replacement = editableFor(object);
  if (!replacement) return null;
  const copies = realCopies(object);
  if (object.nodeData.usesChildren) deleteNodes(object.getChildren());
  replaceObject(object, replacement);
  for (const influence of getInfluences(replacement))
    if (!replacement.getDescription().find(keyOf(influence))) influence.remove();
  for (const copy of copies) copy.insertUnderLast(replacement);
  deleteNodes([object]);
  return replacement;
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
