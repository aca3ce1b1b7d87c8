import type { Vector } from '../data/Vector';

/** A light as glTF's KHR_lights_punctual has it, or a glowing rectangle. It shines along its object's -Z. */
export interface LightSource {
  readonly kind: 'point' | 'spot' | 'directional' | 'area';
  readonly color: Vector;
  /** Candela, along the axis for an area light; lux for a directional light. */
  readonly intensity: number;
  /** Metres; 0 is unlimited. */
  readonly range: number;
  /** Radians from the axis of a spot light. */
  readonly innerAngle: number;
  readonly outerAngle: number;
  /** Of an area light, in metres along its object's X and Y. */
  readonly width: number;
  readonly height: number;
  readonly castsShadows: boolean;
  /** From 0 to 1: how large the light looks from the scene. An area light has its size instead. */
  readonly softness: number;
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

/** In pixels. */
export const LARGEST_RENDER_SIDE = 16384;
