import { AdditiveBlending, Color, DoubleSide, ShaderMaterial, type Side } from 'three';
import type { Paint } from './Batch';

const HELPER_VERTEX = /* glsl */ `
  uniform float pixelSize;
  vec3 unit(vec3 axis) { return axis / max(length(axis), 1e-18); }
  void main() {
    mat4 toView = modelViewMatrix * instanceMatrix;
    vec3 origin = toView[3].xyz;
    mat3 axes = mat3(unit(toView[0].xyz), unit(toView[1].xyz), unit(toView[2].xyz));
    float pixel = isOrthographic ? pixelSize : -origin.z * pixelSize;
    gl_Position = projectionMatrix * vec4(origin + axes * (normal + position * pixel), 1.0);
    // The camera that is being looked through has no sign.
    if (length(origin) < 1e-5 * length(cameraPosition) + 1e-9) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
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
  /** The view's `pixelSize`. */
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

/** Draws into one channel of the outline's mask the same faces that a surface's paint draws. */
class Mask {
  private readonly materials = new Map<Side, ShaderMaterial>();
  private readonly paints = new WeakMap<Paint, Paint>();

  constructor(private readonly channel: Color) {}

  over(surface: Paint): Paint {
    const paint = this.paints.get(surface) ?? {
      materialFor: (shape) => this.materialOf(surface.materialFor(shape).side),
    };
    this.paints.set(surface, paint);
    return paint;
  }

  private materialOf(side: Side): ShaderMaterial {
    const material = this.materials.get(side) ?? new MarkPaint(MASK_VERTEX, this.channel).material;
    this.materials.set(side, Object.assign(material, { side, blending: AdditiveBlending }));
    return material;
  }
}

/** The paints of all that is not a surface. */
export class MarkPaints {
  readonly light = new MarkPaint(HELPER_VERTEX);
  readonly camera = new MarkPaint(HELPER_VERTEX);
  readonly selectedHelper = new MarkPaint(HELPER_VERTEX);
  readonly selectionMask = new Mask(new Color(1, 0, 0));
  readonly dropMask = new Mask(new Color(0, 1, 0));
}
