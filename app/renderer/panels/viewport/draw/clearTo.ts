import { Color, type ColorRepresentation, type WebGLRenderer } from 'three';

/** Clears the picture, and readies the same colour as what glass shows behind it. */
export function clearTo(renderer: WebGLRenderer, color: ColorRepresentation, alpha = 1): void {
  renderer.setClearColor(color, alpha);
  renderer.clear();
  // three clears its linear picture for refraction with the value last set. As sRGB, that makes glass milky.
  const { r, g, b } = new Color(color);
  renderer.state.buffers.color.setClear(r, g, b, alpha, true);
}
