import {
  type BaseObject,
  type DescID,
  type GeData,
  MSG_POINTS_CHANGED,
  MSG_POLYGONS_CHANGED,
  type Geometry,
  geometryType,
  ObjectData,
  Opolygon,
  param,
  registerObjectPlugin,
} from '../sdk';

export const MESH_GEOMETRY = param.custom(geometryType, 1000, 'geometry', 'Geometry');

function pointCount({ primitives }: Geometry): number {
  return primitives.reduce((sum, { positions }) => sum + positions.length / 3, 0);
}

class Mesh extends ObjectData {
  override getGeometry(object: BaseObject): Geometry {
    return object.get(MESH_GEOMETRY);
  }

  /** Tags that keep something for each point or polygon hear when their number changes. */
  override setDParameter(object: BaseObject, id: DescID, data: GeData): boolean {
    if (!id.equals(MESH_GEOMETRY.id)) return false;
    const [before, after] = [object.get(MESH_GEOMETRY), data.get(geometryType)];
    const changes = [
      { type: MSG_POINTS_CHANGED, oldCount: pointCount(before), newCount: pointCount(after) },
      { type: MSG_POLYGONS_CHANGED, oldCount: before.triangleCount, newCount: after.triangleCount },
    ] as const;
    for (const change of changes.filter(({ oldCount, newCount }) => oldCount !== newCount)) {
      for (const tag of object.getTags()) tag.message(change);
    }
    return false;
  }
}

registerObjectPlugin({
  id: Opolygon,
  key: 'mesh',
  name: 'Mesh',
  icon: 'mesh',
  description: [MESH_GEOMETRY],
  creatable: false,
  data: Mesh,
});
