import { LineBasicMaterial } from 'three';
import type { Paint } from './Batch';

/** Reads on the dark theme and on the light one. */
const COLOR = 0x3fa9c9;

/** What splines are drawn with. */
export class CurvePaint implements Paint {
  private readonly material = new LineBasicMaterial({ color: COLOR, toneMapped: false });

  materialFor(): LineBasicMaterial {
    return this.material;
  }
}
