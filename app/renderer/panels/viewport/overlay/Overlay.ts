import { Vector2 } from 'three';
import { Gizmo } from '../gizmo/Gizmo';
import type { ViewCamera } from '../ViewCamera';
import { AxisIndicator } from './AxisIndicator';
import { rectangleBetween, svg } from './svg';

/** All that lies over the picture. It is SVG, so that hovering and box selection draw no frame. */
export class Overlay {
  readonly element = svg('svg', 'viewport-overlay');
  readonly gizmo = new Gizmo();
  readonly axes = new AxisIndicator();
  private readonly surround = svg('path', 'viewport-surround', this.element);
  private readonly box = svg('path', 'viewport-box', this.element);

  constructor() {
    this.element.setAttribute('aria-hidden', 'true');
    this.element.append(this.gizmo.element, this.axes.element);
  }

  update(view: ViewCamera): void {
    this.axes.update(view);
    const { size, pictureSize } = view;
    const margin = pictureSize && size.clone().sub(pictureSize).divideScalar(2);
    const path = margin
      ? rectangleBetween(new Vector2(-2, -2), size.clone().addScalar(2)) +
        rectangleBetween(margin, size.clone().sub(margin))
      : '';
    this.surround.setAttribute('d', path);
  }

  showBox(corners: readonly [Vector2, Vector2] | null): void {
    this.box.setAttribute('d', corners ? rectangleBetween(...corners) : '');
  }
}
