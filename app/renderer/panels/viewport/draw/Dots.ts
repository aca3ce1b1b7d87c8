import * as three from 'three';
import { overwrite } from '../scene/overwrite';

/** Position, radius and colour. */
const WORDS = 7;

const VERTEX = /* glsl */ `
  uniform float pixelSize;
  attribute float radius;
  attribute vec3 tint;
  varying vec3 color;
  void main() {
    color = tint;
    gl_Position = projectionMatrix * viewMatrix * vec4(position, 1.0);
    gl_PointSize = max(radius / (pixelSize * gl_Position.w), 1.0);
  }
`;
const FRAGMENT = /* glsl */ `
  varying vec3 color;
  void main() {
    gl_FragColor = vec4(color, 1.0);
    #include <colorspace_fragment>
  }
`;

/** Squares that stand for objects, in one draw call. Filled afresh for each frame, it uploads only what differs. */
export class Dots {
  readonly points: three.Points;
  /** As the view's, for a pixel of the canvas. */
  readonly pixelSize = { value: 0 };
  private readonly buffer: three.InterleavedBuffer;
  private readonly values = Array<number>(WORDS).fill(0);
  private count = 0;

  constructor(readonly capacity: number) {
    this.buffer = new three.InterleavedBuffer(new Float32Array(capacity * WORDS), WORDS);
    const geometry = new three.BufferGeometry()
      .setAttribute('position', new three.InterleavedBufferAttribute(this.buffer, 3, 0))
      .setAttribute('radius', new three.InterleavedBufferAttribute(this.buffer, 1, 3))
      .setAttribute('tint', new three.InterleavedBufferAttribute(this.buffer, 3, 4));
    geometry.boundingSphere = new three.Sphere();
    const material = new three.ShaderMaterial({
      uniforms: { pixelSize: this.pixelSize },
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
    });
    this.points = new three.Points(geometry, material);
    this.points.frustumCulled = false;
  }

  clear(): void {
    this.setCount(0);
  }

  add(centre: three.Vector3, radius: number, color: three.Color): void {
    const { buffer, values, count } = this;
    if (count === this.capacity) return;
    this.setCount(count + 1);
    centre.toArray(values);
    values[3] = radius;
    color.toArray(values, 4);
    const start = count * WORDS;
    if (!overwrite(buffer.array, start, values)) return;
    buffer.needsUpdate = true;
    const last = buffer.updateRanges.at(-1);
    if (last && last.start + last.count === start) last.count += WORDS;
    else buffer.addUpdateRange(start, WORDS);
  }

  private setCount(count: number): void {
    this.count = this.points.geometry.drawRange.count = count;
    this.points.visible = count > 0;
  }
}
