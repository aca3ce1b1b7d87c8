import { Box3, BufferAttribute, BufferGeometry, Sphere } from 'three';
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTE_SIZES,
  type AttributeName,
  type Primitive,
  type PrimitiveMode,
} from '../../../../shared/scene/primitives';

const THREE_NAMES: Readonly<Record<AttributeName, string>> = {
  positions: 'position',
  normals: 'normal',
  tangents: 'tangent',
  colors: 'color',
  uv0: 'uv',
  uv1: 'uv1',
  uv2: 'uv2',
  uv3: 'uv3',
};

/** Setting out to draw a shape costs about as much as this many triangles. */
const START_WORK = 50;

/** One primitive, ready to draw. */
export class Shape {
  readonly geometry = new BufferGeometry();
  readonly mode: PrimitiveMode;
  readonly box = new Box3();
  readonly sphere: Sphere;
  /** Equal for shapes that can share a shader. */
  readonly layout: string;
  /** What drawing it once takes, in triangles. */
  readonly work: number;

  constructor(primitive: Primitive) {
    this.mode = primitive.mode;
    for (const name of ATTRIBUTE_NAMES) {
      const values = primitive[name];
      if (values)
        this.geometry.setAttribute(
          THREE_NAMES[name],
          new BufferAttribute(values, ATTRIBUTE_SIZES[name]),
        );
    }
    if (primitive.indices) this.geometry.setIndex(new BufferAttribute(primitive.indices, 1));
    this.sphere = this.box.setFromArray(primitive.positions).getBoundingSphere(new Sphere());
    this.work = START_WORK + (primitive.indices?.length ?? primitive.positions.length / 3) / 3;
    this.layout = [this.mode, ...Object.keys(this.geometry.attributes)].join();
  }

  has(name: AttributeName): boolean {
    return this.geometry.hasAttribute(THREE_NAMES[name]);
  }
}
