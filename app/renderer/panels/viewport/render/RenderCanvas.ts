import * as three from 'three';
import { PlinthError } from '../../../../shared/PlinthError';
import type { RenderJob } from '../../../../shared/protocol/viewportMessages';
import { clearTo } from '../draw/clearTo';

/** Not the theme's, so that a scene gives the same picture for everybody. */
const BACKGROUND = 0x303236;
const TONE_MAPPINGS = {
  neutral: three.NeutralToneMapping,
  standard: three.LinearToneMapping,
  agx: three.AgXToneMapping,
  aces: three.ACESFilmicToneMapping,
};

function unavailable(feature: string): PlinthError {
  return new PlinthError(
    'illegal-state',
    `Rendering needs ${feature}, which is not available here. Turn on hardware acceleration or update the graphics driver.`,
  );
}

/** What a job's samples are drawn on and read from. It is never shown. */
export class RenderCanvas {
  readonly renderer: three.WebGLRenderer;
  /** three leaves light as it is when it draws to a target. */
  private readonly floatTarget: three.WebGLRenderTarget | null;
  private readonly background: readonly [color: number, alpha: number];
  private pixels: Uint8Array | Float32Array = new Uint8Array();

  constructor({ isFloat, isTransparent, viewTransform, gain }: RenderJob) {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { antialias: false, alpha: true });
    if (!context) throw unavailable('WebGL 2');
    if (isFloat && !context.getExtension('EXT_color_buffer_float'))
      throw unavailable('float pixels in WebGL 2');
    const renderer = (this.renderer = new three.WebGLRenderer({ canvas, context }));
    renderer.toneMapping = TONE_MAPPINGS[viewTransform];
    renderer.toneMappingExposure = gain;
    renderer.autoClear = false;
    this.floatTarget = isFloat
      ? new three.WebGLRenderTarget(1, 1, { type: three.HalfFloatType })
      : null;
    this.background = isTransparent ? [0, 0] : [BACKGROUND, 1];
  }

  setSize(width: number, height: number): void {
    if (this.floatTarget) this.floatTarget.setSize(width, height);
    else this.renderer.setSize(width, height, false);
    this.pixels = new (this.floatTarget ? Float32Array : Uint8Array)(width * height * 4);
  }

  clear(): void {
    // The colour is encoded for whichever target is set.
    this.renderer.setRenderTarget(this.floatTarget);
    clearTo(this.renderer, ...this.background);
  }

  /** The array is reused. */
  read(): Uint8Array | Float32Array {
    const gl = this.renderer.getContext();
    const { width, height } = this.floatTarget ?? gl.canvas;
    const type = this.floatTarget ? gl.FLOAT : gl.UNSIGNED_BYTE;
    gl.readPixels(0, 0, width, height, gl.RGBA, type, this.pixels);
    if (gl.isContextLost())
      throw new PlinthError('illegal-state', 'The graphics driver was reset during the render');
    return this.pixels;
  }

  dispose(): void {
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }
}
