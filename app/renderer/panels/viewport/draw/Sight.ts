import { Frustum, type Matrix4 } from 'three';
import type { ViewCamera } from '../ViewCamera';

/** What the view takes in at one moment. */
export class Sight {
  readonly toClip: Matrix4;
  readonly frustum: Frustum;
  readonly pixelSize: number;

  constructor({ camera, pixelSize }: ViewCamera) {
    this.toClip = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse);
    this.frustum = new Frustum().setFromProjectionMatrix(this.toClip);
    this.pixelSize = pixelSize;
  }

  /** The clip planes follow the scene's bounds, which is no move of the view. */
  equals({ toClip, pixelSize }: Sight): boolean {
    const isDepthRow = (at: number): boolean => at % 4 === 2;
    return (
      pixelSize === this.pixelSize &&
      toClip.elements.every((value, at) => isDepthRow(at) || value === this.toClip.elements[at])
    );
  }
}
