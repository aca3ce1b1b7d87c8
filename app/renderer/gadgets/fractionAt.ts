import { clamp } from '../../shared/clamp';

export interface PointerPlace {
  readonly clientX: number;
  readonly clientY: number;
}

/** Where the pointer is in the box, from 0 to 1, rightwards and upwards. */
export function fractionAt(
  box: DOMRect,
  { clientX, clientY }: PointerPlace,
): [x: number, y: number] {
  return [clamp((clientX - box.left) / box.width), clamp((box.bottom - clientY) / box.height)];
}
