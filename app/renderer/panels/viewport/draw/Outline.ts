import * as three from 'three';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import type { Layer } from '../scene/Layer';
import type { ViewCamera } from '../ViewCamera';
import { Sketch } from './Sketch';

const WIDTH_PIXELS = 1.4;
const SELECTED = new three.Color(1, 0, 0);

const VERTEX = /* glsl */ `
  varying vec2 at;
  void main() {
    at = uv;
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }
`;
/** Red in the mask is the selection and gets a line; green is a drop target and is tinted too. */
const FRAGMENT = /* glsl */ `
  uniform sampler2D mask;
  uniform vec2 width;
  uniform vec3 color;
  varying vec2 at;
  vec2 tap(float x, float y) { return textureLod(mask, at + width * vec2(x, y), 0.0).rg; }
  void main() {
    vec2 inside = tap(0.0, 0.0);
    vec2 around = tap(1.0, 0.4) + tap(-0.4, 1.0) + tap(-1.0, -0.4) + tap(0.4, -1.0);
    vec2 edge = min(around * 0.8, 1.0) * (1.0 - inside);
    float opacity = max(max(edge.r, edge.g), inside.g * 0.35);
    if (opacity == 0.0) discard;
    gl_FragColor = vec4(color, opacity);
  }
`;

/** A line round the silhouette of what is in a layer. */
export class Outline {
  private readonly mask = new three.WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly uniforms = {
    mask: { value: this.mask.texture },
    width: { value: new three.Vector2() },
    color: { value: new three.Color() },
  };
  private readonly quad = new FullScreenQuad(
    new three.ShaderMaterial({
      uniforms: this.uniforms,
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      transparent: true,
      depthTest: false,
    }),
  );
  private readonly world = new three.Group();
  private readonly sketch: Sketch;

  constructor(private readonly layer: Layer) {
    this.sketch = new Sketch(layer, () => SELECTED);
    this.world.add(layer.group, this.sketch.group);
  }

  draw(
    renderer: three.WebGLRenderer,
    view: ViewCamera,
    color: three.Color,
    mostWork: number,
  ): void {
    const { layer } = this;
    layer.repaint();
    this.sketch.update(view, renderer.getPixelRatio(), mostWork);
    if (layer.batches.size === 0) return;
    const { width, height } = renderer.domElement;
    this.mask.setSize(width, height);
    renderer.setRenderTarget(this.mask);
    renderer.setClearColor(0);
    renderer.clear();
    renderer.render(this.world, view.camera);
    renderer.setRenderTarget(null);
    this.uniforms.width.value.setScalar(WIDTH_PIXELS).divide(view.size);
    // Converted once here instead of for every pixel.
    this.uniforms.color.value.copyLinearToSRGB(color);
    this.quad.render(renderer);
  }
}
