import { Vector2 } from 'three';

/** Where an event happened, in pixels from the element's top left. */
export function pointIn(element: HTMLElement, { clientX, clientY }: MouseEvent): Vector2 {
  const { left, top } = element.getBoundingClientRect();
  return new Vector2(clientX - left, clientY - top);
}
