import { NeutralToneMapping, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { PlinthError } from '../../../../shared/PlinthError';
import type { RenderJob, RenderTile } from '../../../../shared/protocol/viewportMessages';
import { createStudioEnvironment } from '../draw/studioEnvironment';
import { ImageCache } from '../scene/ImageCache';
import { SceneCopy } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';
import { cameraOfView, type RenderCamera, renderCamera } from './renderCamera';
import { SampleSum } from './SampleSum';

/** Not the theme's, so that a scene gives the same picture for everybody. */
const BACKGROUND = 0x303236;
/** Steps of the R2 sequence, whose first points cover a pixel evenly however many are taken. */
const JITTER = { x: 0.7548776662, y: 0.569840291 };

const shift = (sample: number, step: number): number => ((0.5 + sample * step) % 1) - 0.5;

/** One job, drawn from its own copy of the scene on a canvas that is never shown. */
export class OffscreenRender {
  private readonly renderer: WebGLRenderer;
  private readonly images = new ImageCache(() => this.onImage?.());
  private readonly scene = new SceneCopy(this.images);
  private readonly world = new Scene();
  private readonly controller = new AbortController();
  private camera: RenderCamera = new PerspectiveCamera();
  private onImage?: () => void;

  constructor(private readonly job: RenderJob) {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { antialias: false, alpha: true });
    if (!context) {
      throw new PlinthError(
        'illegal-state',
        'Rendering needs WebGL 2, which is not available here. Turn on hardware acceleration or update the graphics driver.',
      );
    }
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.toneMapping = NeutralToneMapping;
    this.renderer.setClearColor(job.isTransparent ? 0 : BACKGROUND, job.isTransparent ? 0 : 1);
    this.world.add(this.scene.surfaces.group, this.scene.lights.group);
  }

  /** Waits for every mesh and image. */
  async load(view: ViewCamera): Promise<void> {
    const { job, scene } = this;
    const viewCamera = cameraOfView(view);
    const meshes = job.scene.looks.flatMap(({ look }) => look.mesh ?? []);
    await Promise.all(meshes.map(({ geometry }) => scene.shapes.load(geometry)));
    this.controller.signal.throwIfAborted();
    scene.apply(job.scene);
    const studio = createStudioEnvironment();
    // three draws a panorama on a small box round the camera, which parallel rays would miss.
    const mayBeBackground = !job.isTransparent && job.camera?.lens.kind !== 'orthographic';
    const light = (): void => scene.environment.light(this.world, studio, mayBeBackground);
    // The first call asks for the panorama.
    light();
    while (this.images.loadingCount > 0)
      await new Promise<void>((resolve) => (this.onImage = resolve));
    this.controller.signal.throwIfAborted();
    scene.surfaces.repaint();
    scene.lights.limit();
    light();
    this.camera = renderCamera(job, scene, viewCamera);
  }

  async drawTile({ x, y, width, height }: RenderTile): Promise<Uint8Array> {
    const { job, renderer, camera } = this;
    const gl = renderer.getContext();
    const sum = new SampleSum(width, height);
    const rgba = new Uint8Array(width * height * 4);
    renderer.setSize(width, height, false);
    for (let sample = 0; sample < job.samples; sample++) {
      const [left, top] = [x + shift(sample, JITTER.x), y + shift(sample, JITTER.y)];
      camera.setViewOffset(job.width, job.height, left, top, width, height);
      renderer.render(this.world, camera);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
      if (gl.isContextLost())
        throw new PlinthError('illegal-state', 'The graphics driver was reset during the render');
      sum.add(rgba);
      // Lets input in, and with it a cancel.
      await new Promise((resolve) => setTimeout(resolve));
      this.controller.signal.throwIfAborted();
    }
    return sum.average();
  }

  dispose(): void {
    this.controller.abort(new PlinthError('cancelled', 'The render was cancelled'));
    this.scene.clear();
    this.scene.freeUnused();
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }
}
