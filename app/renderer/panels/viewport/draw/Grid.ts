import {
  Color,
  DoubleSide,
  Matrix4,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  Vector2,
  Vector3,
} from 'three';
import type { ViewCamera } from '../ViewCamera';
import type { Theme } from './theme';

/** The grid has faded out at this many times the camera's distance from its target. */
const FADE = 1.8;
/** The smallest cells are at most this share of that distance. */
const LARGEST_CELL = 0.2;

const VERTEX = /* glsl */ `
  uniform bool isBackdrop;
  varying vec2 fromFocus;
  void main() {
    fromFocus = position.xy;
    vec3 seen = (modelViewMatrix * vec4(position, 1.0)).xyz;
    // Pushed back along the line of sight, so that a floor hides the grid instead of flickering with it.
    seen = isOrthographic ? seen - vec3(0.0, 0.0, abs(seen.z) * 0.004) : seen * 1.004;
    gl_Position = projectionMatrix * vec4(seen, 1.0);
    if (isBackdrop) gl_Position.z = 0.9999;
  }
`;
/** Lengths are in the smallest cells, and colours are sRGB. */
const FRAGMENT = /* glsl */ `
  uniform vec2 focus;
  uniform float radius, minorOpacity, density;
  uniform vec3 lineColor, acrossColor, upColor;
  uniform bool isBackdrop;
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
    vec3 color = mix(lineColor, axis.y > axis.x ? acrossColor : upColor, min(onAxis * 2.0, 1.0));
    float fade = isBackdrop ? 1.0 : 1.0 - smoothstep(0.0, 1.0, length(fromFocus));
    gl_FragColor = vec4(color, max(opacity, onAxis * 0.5) * fade);
  }
`;

/** The axes that span the grid. */
const PLANES = {
  Front: ['x', 'y'],
  Back: ['x', 'y'],
  Right: ['z', 'y'],
  Left: ['z', 'y'],
  Top: ['x', 'z'],
  Bottom: ['x', 'z'],
} as const;
const DIRECTIONS = { x: new Vector3(1, 0, 0), y: new Vector3(0, 1, 0), z: new Vector3(0, 0, 1) };

const levelAt = (distance: number): number => Math.log10(distance * LARGEST_CELL);

/** The side of the grid's smallest cells: a power of ten. */
export function gridStep({ distance }: ViewCamera): number {
  return 10 ** Math.floor(levelAt(distance));
}

/** The grid with its two axes: the floor, or in a view along an axis a backdrop. It is a shaded plane, since software GL loses lines that pass the camera. */
export class Grid {
  private readonly uniforms = {
    focus: { value: new Vector2() },
    radius: { value: 0 },
    density: { value: 1 },
    minorOpacity: { value: 0 },
    lineColor: { value: new Color() },
    isBackdrop: { value: false },
    acrossColor: { value: new Color() },
    upColor: { value: new Color() },
  };
  readonly mesh = new Mesh(
    new PlaneGeometry(2, 2),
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
    this.mesh.frustumCulled = false;
  }

  update(view: ViewCamera, theme: Theme, pixelRatio: number): void {
    const { uniforms, mesh } = this;
    const { target, distance } = view;
    const step = gridStep(view);
    const side = view.through ? null : view.side;
    const [across, up] = PLANES[side ?? 'Top'];
    const normal = DIRECTIONS[across].clone().cross(DIRECTIONS[up]);
    const radius = side ? view.pixelSize * view.size.length() : distance * FADE;
    mesh.position.copy(target).projectOnPlane(normal);
    mesh.setRotationFromMatrix(new Matrix4().makeBasis(DIRECTIONS[across], DIRECTIONS[up], normal));
    mesh.scale.setScalar(radius);
    uniforms.isBackdrop.value = side !== null;
    uniforms.focus.value.set(target[across], target[up]).divideScalar(step);
    uniforms.radius.value = radius / step;
    uniforms.density.value = Math.max(pixelRatio, 1);
    uniforms.minorOpacity.value = 1 - (levelAt(distance) - Math.log10(step));
    uniforms.lineColor.value.copyLinearToSRGB(theme.line);
    uniforms.acrossColor.value.copyLinearToSRGB(theme[across]);
    uniforms.upColor.value.copyLinearToSRGB(theme[up]);
  }
}
