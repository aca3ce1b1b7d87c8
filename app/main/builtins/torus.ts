import {
  arcBand,
  type BaseObject,
  type Geometry,
  Otorus,
  registerObjectPlugin,
  revolve,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from '../sdk';
import {
  countParameter,
  RoundShape,
  lengthParameter,
  revolutionOf,
  ROUND,
} from './shapeParameters';

export const TORUS = {
  ringRadius: lengthParameter(1000, 'ringRadius', 'Ring Radius', 0.5),
  pipeRadius: lengthParameter(1001, 'pipeRadius', 'Pipe Radius', 0.15),
  segments: countParameter(1002, 'ringSegments', 'Ring Segments', 48, [3, 512]),
  pipeSegments: countParameter(1003, 'pipeSegments', 'Pipe Segments', 24, [3, 256]),
  ...ROUND,
};

const build = sharedGeometry((torus: ValuesOf<typeof TORUS>) => {
  const { ringRadius, pipeRadius, pipeSegments } = torus;
  // A pipe that is wider than the ring ends at the axis, instead of passing through itself.
  const isFat = pipeRadius > ringRadius;
  const reach = isFat ? Math.acos(-ringRadius / pipeRadius) : Math.PI;
  const pipe = arcBand(new Vector(ringRadius, 0, 0), pipeRadius, reach, -reach, pipeSegments).map(
    ({ position, normal }, step) => ({
      position: isFat && step % pipeSegments === 0 ? new Vector(0, position.y, 0) : position,
      normal,
    }),
  );
  return revolve([pipe], revolutionOf(torus));
});

class Torus extends RoundShape {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(TORUS));
  }
}

registerObjectPlugin({
  id: Otorus,
  key: 'torus',
  name: 'Torus',
  icon: 'torus',
  description: Object.values(TORUS),
  data: Torus,
});
