import { NeutralToneMapping, Scene, WebGLRenderer } from 'three';
import { keepHelperShapes } from '../scene/helperShapes';
import type { SceneCopy } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';
import type { ViewOptions } from '../viewOptions';
import { clearTo } from './clearTo';
import { Grid } from './Grid';
import { Outline } from './Outline';
import { PlainShading } from './PlainShading';
import { createStudioEnvironment } from './studioEnvironment';
import { readTheme } from './theme';

/** Draws a scene on a canvas. */
export class Painter {
  private readonly renderer: WebGLRenderer;
  private readonly world = new Scene();
  private readonly studio = createStudioEnvironment();
  private readonly grid = new Grid();
  private readonly outline = new Outline();
  private readonly plainShading = new PlainShading();

  /** Null where there is no WebGL 2. */
  static create(scene: SceneCopy): Painter | null {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { antialias: true, alpha: false });
    return context && new Painter(canvas, context, scene);
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly scene: SceneCopy,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.toneMapping = NeutralToneMapping;
    this.renderer.autoClear = false;
    this.world.add(scene.surfaces.group, scene.lights.group, this.grid.mesh);
  }

  draw(view: ViewCamera, { shading, showsGrid, showsHelpers }: ViewOptions): void {
    const { renderer, scene, canvas } = this;
    const theme = readTheme();
    const { x: width, y: height } = view.size;
    const ratio = devicePixelRatio;
    if (canvas.width !== Math.floor(width * ratio) || canvas.height !== Math.floor(height * ratio))
      renderer.setDrawingBufferSize(width, height, ratio);

    view.clipTo(scene.reach);
    this.grid.update(view, theme);
    this.grid.mesh.visible = showsGrid;
    scene.surfaces.repaint();
    scene.lights.prepare(renderer, scene.surfaces);
    scene.environment.light(this.world, this.studio);
    scene.lights.group.visible = shading === 'Shaded';
    if (shading !== 'Shaded') {
      this.plainShading.apply(scene.surfaces, shading, theme);
      this.world.background = null;
    }
    clearTo(renderer, theme.background);
    renderer.render(this.world, view.camera);
    this.outline.draw(renderer, scene.masks, view, theme.accent);

    const { light, camera, selectedHelper } = scene.marks;
    light.color.copy(theme.light);
    camera.color.copy(theme.helper);
    selectedHelper.color.copy(theme.accent);
    for (const paint of [light, camera, selectedHelper]) paint.pixelSize.value = view.pixelSize;
    keepHelperShapes(new Set([...scene.helpers.batches].map(({ shape }) => shape)));
    if (showsHelpers && scene.helpers.batches.size > 0)
      renderer.render(scene.helpers.group, view.camera);
  }

  /** Giving up the context frees all that was made in it. */
  dispose(): void {
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
    this.canvas.remove();
  }
}
