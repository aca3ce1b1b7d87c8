import {
  type BaseObject,
  type Geometry,
  geometryType,
  ObjectData,
  Opolygon,
  param,
  registerObjectPlugin,
} from '../sdk';

export const MESH_GEOMETRY = param.custom(geometryType, 1000, 'geometry', 'Geometry');

class Mesh extends ObjectData {
  override getGeometry(object: BaseObject): Geometry {
    return object.get(MESH_GEOMETRY);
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
