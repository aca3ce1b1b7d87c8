import { AdditiveBlending, Color, DoubleSide, ShaderMaterial } from 'three';
import type { Paint } from './Batch';

const HELPER_VERTEX = /* glsl */ `
  uniform float pixelSize;
  vec3 unit(vec3 axis) { return axis / max(length(axis), 1e-18); }
  void main() {
    mat4 toView = modelViewMatrix * instanceMatrix;
    vec3 origin = toView[3].xyz;
    vec3 offset = mat3(unit(toView[0].xyz), unit(toView[1].xyz), unit(toView[2].xyz)) * position;
    gl_Position = projectionMatrix * vec4(origin - offset * origin.z * pixelSize, 1.0);
  }
`;
const MASK_VERTEX = /* glsl */ `
  void main() {
    gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1.0);
    gl_PointSize = 3.0;
  }
`;
const FLAT_FRAGMENT = /* glsl */ `
  uniform vec3 color;
  void main() {
    gl_FragColor = vec4(color, 1.0);
    #include <colorspace_fragment>
  }
`;

/** One flat colour, over whatever has been drawn. */
class MarkPaint implements Paint {
  readonly material: ShaderMaterial;
  /** The size of a pixel at a depth of one metre. */
  readonly pixelSize = { value: 0 };

  constructor(
    vertexShader: string,
    readonly color = new Color(),
  ) {
    this.material = new ShaderMaterial({
      vertexShader,
      fragmentShader: FLAT_FRAGMENT,
      uniforms: { color: { value: color }, pixelSize: this.pixelSize },
      side: DoubleSide,
      depthTest: false,
    });
  }

  materialFor(): ShaderMaterial {
    return this.material;
  }
}

function maskPaint(channel: Color): MarkPaint {
  const paint = new MarkPaint(MASK_VERTEX, channel);
  paint.material.blending = AdditiveBlending;
  return paint;
}

/** The paints of all that is not a surface. */
export class MarkPaints {
  readonly light = new MarkPaint(HELPER_VERTEX);
  readonly camera = new MarkPaint(HELPER_VERTEX);
  readonly selectedHelper = new MarkPaint(HELPER_VERTEX);
  /** Each takes one channel of the outline's mask. */
  readonly selectionMask = maskPaint(new Color(1, 0, 0));
  readonly dropMask = maskPaint(new Color(0, 1, 0));
}
