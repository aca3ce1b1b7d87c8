import type { Vector } from '../data/Vector';

/** A light as glTF's KHR_lights_punctual has it. It shines along its object's -Z. */
export interface LightSource {
  readonly kind: 'point' | 'spot' | 'directional';
  readonly color: Vector;
  /** Candela; lux for a directional light. */
  readonly intensity: number;
  /** Metres; 0 is unlimited. */
  readonly range: number;
  /** Radians from the axis of a spot light. */
  readonly innerAngle: number;
  readonly outerAngle: number;
}

/** A camera that looks along its object's -Z. */
export interface Lens {
  readonly kind: 'perspective' | 'orthographic';
  /** Vertical, in radians. */
  readonly fieldOfView: number;
  /** Of an orthographic view, in metres. */
  readonly height: number;
  /** Width over height; 0 follows the picture. */
  readonly aspect: number;
  readonly near: number;
  /** 0 is unlimited. */
  readonly far: number;
}
