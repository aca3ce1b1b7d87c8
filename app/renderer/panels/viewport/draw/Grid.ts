import { Color, DoubleSide, Mesh, PlaneGeometry, ShaderMaterial, Vector2 } from 'three';
import type { ViewCamera } from '../ViewCamera';
import type { Theme } from './theme';

/** The grid has faded out at this many times the camera's distance from its target. */
const FADE = 1.8;
/** The smallest cells are at most this share of that distance. */
const LARGEST_CELL = 0.2;

const VERTEX = /* glsl */ `
  varying vec2 fromFocus;
  void main() {
    fromFocus = position.xz;
    // Pushed back along the line of sight, so that a floor hides the grid instead of flickering with it.
    gl_Position = projectionMatrix * vec4((modelViewMatrix * vec4(position, 1.0)).xyz * 1.004, 1.0);
  }
`;
/** Lengths are in the smallest cells, and colours are sRGB. */
const FRAGMENT = /* glsl */ `
  uniform vec2 focus;
  uniform float radius, minorOpacity, density;
  uniform vec3 lineColor, xColor, zColor;
  varying vec2 fromFocus;
  float lines(vec2 at, vec2 pixel) {
    vec2 cover = 1.0 - min(abs(fract(at + 0.5) - 0.5) / pixel, 1.0);
    // Lines that crowd together fade out before they shimmer.
    cover *= clamp(1.2 - pixel * 4.0, 0.0, 1.0);
    return max(cover.x, cover.y);
  }
  void main() {
    vec2 at = focus + fromFocus * radius;
    vec2 pixel = fwidth(at) * density;
    float opacity = 0.19 * (
      lines(at, pixel) * minorOpacity + lines(at * 0.1, pixel * 0.1) +
      lines(at * 0.01, pixel * 0.01) * (1.0 - minorOpacity)
    );
    vec2 axis = 1.0 - min(abs(at) / (pixel * 1.2), 1.0);
    float onAxis = max(axis.x, axis.y);
    vec3 color = mix(lineColor, axis.y > axis.x ? xColor : zColor, min(onAxis * 2.0, 1.0));
    float fade = 1.0 - smoothstep(0.0, 1.0, length(fromFocus));
    gl_FragColor = vec4(color, max(opacity, onAxis * 0.5) * fade);
  }
`;

const levelAt = (distance: number): number => Math.log10(distance * LARGEST_CELL);

/** The side of the grid's smallest cells: a power of ten. */
export function gridStep({ distance }: ViewCamera): number {
  return 10 ** Math.floor(levelAt(distance));
}

/** The floor grid with the X and Z axes. It is a shaded plane, since software GL loses lines that pass the camera. */
export class Grid {
  private readonly uniforms = {
    focus: { value: new Vector2() },
    radius: { value: 0 },
    density: { value: 1 },
    minorOpacity: { value: 0 },
    lineColor: { value: new Color() },
    xColor: { value: new Color() },
    zColor: { value: new Color() },
  };
  readonly mesh = new Mesh(
    new PlaneGeometry(2, 2).rotateX(-Math.PI / 2),
    new ShaderMaterial({
      uniforms: this.uniforms,
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      side: DoubleSide,
      transparent: true,
      depthWrite: false,
    }),
  );

  constructor() {
    this.mesh.renderOrder = -1;
  }

  update(view: ViewCamera, theme: Theme): void {
    const { uniforms, mesh } = this;
    const { target, distance } = view;
    const step = gridStep(view);
    mesh.position.set(target.x, 0, target.z);
    mesh.scale.setScalar(distance * FADE);
    uniforms.focus.value.set(target.x, target.z).divideScalar(step);
    uniforms.radius.value = (distance * FADE) / step;
    uniforms.density.value = devicePixelRatio;
    uniforms.minorOpacity.value = 1 - (levelAt(distance) - Math.log10(step));
    uniforms.lineColor.value.copyLinearToSRGB(theme.line);
    uniforms.xColor.value.copyLinearToSRGB(theme.axisX);
    uniforms.zColor.value.copyLinearToSRGB(theme.axisZ);
  }
}
