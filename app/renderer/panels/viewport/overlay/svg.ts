import type { Vector2 } from 'three';

export function svg(tag: string, className: string, parent?: Element): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  element.setAttribute('class', className);
  parent?.append(element);
  return element;
}

export const pathThrough = (...points: Vector2[]): string =>
  `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;

export const circleAt = ({ x, y }: Vector2, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const rectangleBetween = (from: Vector2, to: Vector2): string =>
  `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}Z`;
