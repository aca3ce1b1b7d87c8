// A generator in one file. Copy it into your plugin folder, then choose Create > Staircase.
import {
  type BaseObject,
  type DescID,
  type Geometry,
  geometryFromPatches,
  ObjectData,
  param,
  type Patch,
  registerObjectPlugin,
  sharedGeometry,
  type ValuesOf,
  Vector,
} from 'plinth';

const length = (metres: number) => ({ default: metres, min: 0.01, unit: 'meter' }) as const;

const STAIRS = {
  steps: param.integer(1000, 'steps', 'Steps', { default: 14, min: 1, max: 500, slider: [1, 40] }),
  height: param.real(1001, 'height', 'Height', length(2.5)),
  width: param.real(1002, 'width', 'Width', length(1)),
  depth: param.real(1003, 'depth', 'Tread Depth', length(0.28)),
  turn: param.real(1004, 'turn', 'Turn', {
    default: Math.PI / 2,
    unit: 'degree',
    slider: [-2 * Math.PI, 2 * Math.PI],
  }),
  isSolid: param.bool(1005, 'solid', 'Solid'),
  thickness: param.real(1006, 'thickness', 'Thickness', length(0.06)),
};

/** A flat face, from its corners in anticlockwise order. */
function face(a: Vector, b: Vector, c: Vector, d: Vector): Patch {
  const normal = c.sub(a).cross(d.sub(b)).getNormalized();
  return {
    columns: 1,
    rows: 1,
    pointAt: (u, v) => ({ position: v === 0 ? (u === 0 ? d : c) : u === 0 ? a : b, normal }),
  };
}

// Staircases with equal settings share one mesh.
const build = sharedGeometry((stairs: ValuesOf<typeof STAIRS>) => {
  const { steps, height, width, depth, turn, isSolid, thickness } = stairs;
  const angle = turn / steps;
  // The middle of each tread follows an arc, which is kept wide enough for the inner edge.
  const radius = Math.sign(angle) * Math.max(Math.abs(depth / angle), width / 2 + 0.01);
  const edge = (step: number, side: number, y: number): Vector => {
    const across = (side * width) / 2;
    if (angle === 0) return new Vector(across, y, -step * depth);
    const reach = radius + across;
    return new Vector(reach * Math.cos(step * angle) - radius, y, -reach * Math.sin(step * angle));
  };

  const tread = (step: number): Patch[] => {
    const top = ((step + 1) * height) / steps;
    const corners = (y: number) =>
      [edge(step, -1, y), edge(step, 1, y), edge(step + 1, 1, y), edge(step + 1, -1, y)] as const;
    const [a, b, c, d] = corners(isSolid ? 0 : top - thickness);
    const [e, f, g, h] = corners(top);
    return [
      face(e, f, g, h),
      face(d, c, b, a),
      face(a, b, f, e),
      face(b, c, g, f),
      face(c, d, h, g),
      face(d, a, e, h),
    ];
  };
  return geometryFromPatches(Array.from({ length: steps }, (_, step) => tread(step)).flat());
});

class Staircase extends ObjectData {
  override getGeometry(object: BaseObject): Geometry {
    return build(object.getAll(STAIRS));
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    return !(id.equals(STAIRS.thickness.id) && object.get(STAIRS.isSolid));
  }
}

registerObjectPlugin({
  id: 1_000_001,
  key: 'example.staircase',
  name: 'Staircase',
  description: Object.values(STAIRS),
  data: Staircase,
});
