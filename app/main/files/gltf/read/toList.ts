import type { Primitive } from '../../../../shared/scene/primitives';
import { MODE_CODES } from '../gltfCodes';

/** Strips, fans and loops as plain lists. Corners left over at the end draw nothing. */
export function toList(
  code: number,
  order: Uint32Array,
): Required<Pick<Primitive, 'mode' | 'indices'>> {
  const { length } = order;
  const build = (
    shapes: number,
    corners: number,
    place: (shape: number, corner: number) => number,
  ): Uint32Array =>
    new Uint32Array(Math.max(shapes, 0) * corners).map(
      (_, at) => order[place(Math.floor(at / corners), at % corners) % length] ?? 0,
    );
  switch (code) {
    case MODE_CODES.points:
      return { mode: 'points', indices: order };
    case MODE_CODES.lines:
      return { mode: 'lines', indices: order.subarray(0, length - (length % 2)) };
    case MODE_CODES.lineLoop:
    case MODE_CODES.lineStrip: {
      const lines = code === MODE_CODES.lineLoop ? length : length - 1;
      return { mode: 'lines', indices: build(lines, 2, (line, end) => line + end) };
    }
    case MODE_CODES.triangleStrip:
      // Every second triangle swaps two corners, so that all face the same way.
      return {
        mode: 'triangles',
        indices: build(
          length - 2,
          3,
          (at, corner) => at + (at % 2 && corner ? 3 - corner : corner),
        ),
      };
    case MODE_CODES.triangleFan:
      return {
        mode: 'triangles',
        indices: build(length - 2, 3, (at, corner) => (corner === 2 ? 0 : at + corner + 1)),
      };
    default:
      return { mode: 'triangles', indices: order.subarray(0, length - (length % 3)) };
  }
}
