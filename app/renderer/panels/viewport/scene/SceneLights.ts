import { Group, type Matrix4, type WebGLRenderer } from 'three';
import type { ViewLight } from '../../../../shared/protocol/viewportMessages';
import { showNotice } from '../../../connection/notices';
import { Lamp } from '../lights/Lamp';
import { type LightSample, ONLY_SAMPLE } from '../lights/LightSample';
import { patchLightShaders } from '../lights/patchLightShaders';
import { ShadowCasters } from '../lights/ShadowCasters';
import type { Layer } from './Layer';

/** Each light adds uniforms to every shader, and WebGL promises room for few. */
const MOST_LIGHTS = 16;
const MOST_SHADOWS = 8;
/** The environment, what lies behind glass, and three tables. */
const RESERVED_TEXTURES = 5;

patchLightShaders();

/** The scene's own lights. */
export class SceneLights {
  readonly group = new Group();
  private readonly lamps = new Map<number, Lamp>();
  private readonly casters = new ShadowCasters();
  private isChanged = false;
  private shadowCount = 0;
  /** three makes a new one when it restores a lost context. */
  private shadowMap: unknown;
  private lastWarning = '';

  get isEmpty(): boolean {
    return this.lamps.size === 0;
  }

  show(object: number, source: ViewLight | undefined, matrix: Matrix4): void {
    const lamp = this.lamps.get(object);
    if (source ? lamp?.shows(source, matrix) : !lamp) return;
    this.isChanged = true;
    if (lamp?.source.kind !== source?.kind) lamp?.dispose();
    if (!source) this.lamps.delete(object);
    else if (lamp?.source.kind === source.kind) lamp.set(source, matrix);
    else this.lamps.set(object, new Lamp(source, matrix));
  }

  /** Has the shadow maps drawn again. */
  invalidate(): void {
    this.isChanged = true;
  }

  /**
   * Call it before drawing, once the surfaces have their materials. Shadow maps are kept until something changes;
   * it says whether this frame draws them.
   */
  prepare(renderer: WebGLRenderer, surfaces: Layer, sample: LightSample = ONLY_SAMPLE): boolean {
    const shining = [...this.lamps.values()].filter(({ source }) => source.intensity > 0);
    const drawn = shining.slice(0, MOST_LIGHTS);
    const wanted = drawn.filter(({ source }) => source.castsShadows);
    const haveMoved = wanted.length > 0 && this.casters.update(surfaces, sample);
    const spareTextures =
      renderer.capabilities.maxTextures - RESERVED_TEXTURES - this.casters.mostTextures;
    const shadowed = wanted.slice(0, Math.max(Math.min(MOST_SHADOWS, spareTextures), 0));
    const isKept = this.shadowMap === renderer.shadowMap && this.shadowCount === shadowed.length;
    if (isKept && !this.isChanged && !haveMoved && sample.count === 1) return false;
    this.isChanged = false;
    this.shadowMap = renderer.shadowMap;
    this.shadowCount = shadowed.length;
    renderer.shadowMap.enabled = true;

    // The shader pairs the first area lights with the first shadow maps of point lights.
    const rank = (lamp: Lamp): number =>
      Number(!(lamp.source.kind === 'area' && shadowed.includes(lamp)));
    this.group.clear();
    for (const lamp of drawn.sort((a, b) => rank(a) - rank(b)))
      this.group.add(...lamp.shine(shadowed.includes(lamp) ? this.casters : null, sample));
    this.warn([
      shining.length > drawn.length &&
        `Only the first ${drawn.length} of the scene’s ${shining.length} lights are drawn.`,
      wanted.length > shadowed.length &&
        `Only the first ${shadowed.length} of ${wanted.length} lights cast their shadows. Turn Shadows off where it matters least.`,
    ]);
    return shadowed.length > 0;
  }

  private warn(sentences: readonly (string | false)[]): void {
    const text = sentences.filter(Boolean).join(' ');
    if (text && text !== this.lastWarning) showNotice({ severity: 'warning', text });
    this.lastWarning = text;
  }
}
