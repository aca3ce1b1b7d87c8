import { OrthographicCamera, PerspectiveCamera, Scene } from 'three';
import { PlinthError } from '../../../../shared/PlinthError';
import {
  meshIdsOf,
  type RenderJob,
  type RenderTile,
} from '../../../../shared/protocol/viewportMessages';
import { createStudioEnvironment } from '../draw/studioEnvironment';
import { ImageCache } from '../scene/ImageCache';
import { SceneCopy } from '../scene/SceneCopy';
import { renderBudget } from '../scene/textureBudget';
import { type RenderCamera, renderCamera } from './renderCamera';
import { RenderCanvas } from './RenderCanvas';
import { SampleSum } from './SampleSum';

/** Steps of the R2 sequence, whose first points cover a pixel evenly however many are taken. */
const JITTER = { x: 0.7548776662, y: 0.569840291 };
const PANORAMA_DEGREES = 40;

const shift = (sample: number, step: number): number => ((0.5 + sample * step) % 1) - 0.5;

/** One job, drawn from its own copy of the scene. */
export class OffscreenRender {
  private readonly canvas: RenderCanvas;
  private readonly images = new ImageCache(() => this.onImage?.());
  private readonly scene = new SceneCopy(this.images);
  private readonly world = new Scene();
  private readonly controller = new AbortController();
  /** Drawn in turn, each over the last. */
  private readonly passes: (readonly [Scene, RenderCamera])[] = [];
  private onImage?: () => void;

  constructor(private readonly job: RenderJob) {
    this.canvas = new RenderCanvas(job);
    this.images.budget = renderBudget(this.canvas.renderer.capabilities.maxTextureSize);
    this.world.add(this.scene.surfaces.group, this.scene.lights.group);
  }

  /** Waits for every mesh and image. */
  async load(view?: RenderCamera): Promise<void> {
    const { job, scene, world } = this;
    const meshes = job.scene.looks.flatMap(({ look }) => meshIdsOf(look));
    await Promise.all(meshes.map((id) => scene.shapes.load(id)));
    this.controller.signal.throwIfAborted();
    scene.apply(job.scene);
    const studio = createStudioEnvironment();
    // This asks for the panorama.
    scene.environment.light(world, studio);
    while (this.images.loadingCount > 0)
      await new Promise<void>((resolve) => (this.onImage = resolve));
    this.controller.signal.throwIfAborted();
    scene.surfaces.repaint();

    const camera = renderCamera(job, scene, view);
    const isParallel = camera instanceof OrthographicCamera;
    scene.environment.light(world, studio, !job.isTransparent && !isParallel);
    // Parallel rays all meet one point of a panorama, so it is seen through an ordinary lens.
    if (isParallel && !job.isTransparent) {
      const [sky, lens] = [new Scene(), new PerspectiveCamera(PANORAMA_DEGREES)];
      scene.environment.light(sky, studio);
      lens.quaternion.copy(camera.quaternion);
      this.passes.push([sky, lens]);
    }
    this.passes.push([world, camera]);
  }

  async drawTile(
    { x, y, width, height }: RenderTile,
    report: (shareDone: number) => void,
  ): Promise<Uint8Array> {
    const { job, canvas, scene } = this;
    const sum = new SampleSum(width, height);
    canvas.setSize(width, height);
    for (let index = 0; index < job.samples; index++) {
      const [left, top] = [x + shift(index, JITTER.x), y + shift(index, JITTER.y)];
      scene.lights.prepare(canvas.renderer, scene.surfaces, { index, count: job.samples });
      canvas.clear();
      for (const [world, camera] of this.passes) {
        camera.setViewOffset(job.width, job.height, left, top, width, height);
        canvas.renderer.render(world, camera);
      }
      sum.add(canvas.read());
      report((index + 1) / job.samples);
      // Lets input in, and with it a cancel.
      await new Promise((resolve) => setTimeout(resolve));
      this.controller.signal.throwIfAborted();
    }
    return job.isFloat ? new Uint8Array(sum.toFloats(job.gain).buffer) : sum.toBytes();
  }

  dispose(): void {
    this.controller.abort(new PlinthError('cancelled', 'The render was cancelled'));
    this.scene.clear();
    this.scene.freeUnused();
    this.canvas.dispose();
  }
}
