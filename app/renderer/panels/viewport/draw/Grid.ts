import {
  BufferAttribute,
  BufferGeometry,
  Color,
  LineSegments,
  ShaderMaterial,
  Vector2,
} from 'three';
import type { ViewCamera } from '../ViewCamera';
import type { Theme } from './theme';

/** Cells from the middle to an edge. */
const REACH = 160;
/** The grid has faded out at this many times the camera's distance from its target. */
const FADE = 2.2;

const VERTEX = /* glsl */ `
  uniform vec2 centre, focus;
  uniform float minorOpacity;
  uniform vec3 lineColor, xColor, zColor;
  attribute float alongX;
  varying vec2 fromFocus;
  varying vec4 tint;
  void main() {
    float line = mix(position.x + centre.x, position.z + centre.y, alongX);
    float lower = step(mod(line + 0.5, 10.0), 1.0);
    float upper = step(mod(line + 0.5, 100.0), 1.0);
    tint = vec4(lineColor, 0.13 * (minorOpacity + lower + upper * (1.0 - minorOpacity)));
    if (abs(line) < 0.5) tint = vec4(mix(zColor, xColor, alongX), 0.55);
    fromFocus = position.xz - focus;
    // Pushed back along the line of sight, so that a floor hides the grid instead of flickering with it.
    gl_Position = projectionMatrix * vec4((modelViewMatrix * vec4(position, 1.0)).xyz * 1.004, 1.0);
  }
`;
const FRAGMENT = /* glsl */ `
  uniform float radius;
  varying vec2 fromFocus;
  varying vec4 tint;
  void main() {
    gl_FragColor = vec4(tint.rgb, tint.a * (1.0 - smoothstep(0.1, 1.0, length(fromFocus) / radius)));
    #include <colorspace_fragment>
  }
`;

const levelAt = (distance: number): number => Math.log10((distance * FADE * 10) / (REACH - 1));

/** The side of the grid's smallest cells: a power of ten. */
export function gridStep({ distance }: ViewCamera): number {
  return 10 ** Math.floor(levelAt(distance));
}

/** The floor grid with the X and Z axes. Its cells follow the zoom. */
export class Grid {
  private readonly uniforms = {
    centre: { value: new Vector2() },
    focus: { value: new Vector2() },
    radius: { value: 0 },
    minorOpacity: { value: 0 },
    lineColor: { value: new Color() },
    xColor: { value: new Color() },
    zColor: { value: new Color() },
  };
  readonly lines = new LineSegments(
    gridGeometry(),
    new ShaderMaterial({
      uniforms: this.uniforms,
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      transparent: true,
      depthWrite: false,
    }),
  );

  constructor() {
    this.lines.frustumCulled = false;
    this.lines.renderOrder = -1;
  }

  update(view: ViewCamera, theme: Theme): void {
    const { uniforms, lines } = this;
    const step = gridStep(view);
    const focus = uniforms.focus.value.set(view.target.x, view.target.z).divideScalar(step);
    const centre = uniforms.centre.value.copy(focus).round();
    focus.sub(centre);
    lines.position.set(centre.x * step, 0, centre.y * step);
    lines.scale.setScalar(step);
    uniforms.radius.value = (view.distance * FADE) / step;
    uniforms.minorOpacity.value = 1 - (levelAt(view.distance) - Math.log10(step));
    uniforms.lineColor.value = theme.line;
    uniforms.xColor.value = theme.axisX;
    uniforms.zColor.value = theme.axisZ;
  }
}

function gridGeometry(): BufferGeometry {
  const positions: number[] = [];
  const alongX: number[] = [];
  for (let line = -REACH; line <= REACH; line++) {
    positions.push(-REACH, 0, line, REACH, 0, line, line, 0, -REACH, line, 0, REACH);
    alongX.push(1, 1, 0, 0);
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
    .setAttribute('alongX', new BufferAttribute(Float32Array.from(alongX), 1));
}
