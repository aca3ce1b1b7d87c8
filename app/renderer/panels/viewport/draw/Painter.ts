import { Color, NeutralToneMapping, Scene, WebGLRenderer } from 'three';
import type { Batch } from '../scene/Batch';
import { keepHelperShapes } from '../scene/helperShapes';
import type { SceneCopy } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';
import type { ViewOptions } from '../viewOptions';
import { clearTo } from './clearTo';
import { Grid } from './Grid';
import { Outline } from './Outline';
import { PlainShading } from './PlainShading';
import { Sketch } from './Sketch';
import { createStudioEnvironment } from './studioEnvironment';
import { readTheme } from './theme';
import { whenFinished } from './whenFinished';

/** The share of a full frame's width and height that a draft has. */
const DRAFT_SCALE = 0.5;
const CLAY = new Color(0.4, 0.4, 0.4);
/** A dot is not lit, so it is as much darker than its material as an average face is. */
const DOT_SHADE = 0.85;

function dotColorOf({ mesh: { material } }: Batch): Color {
  const isColored =
    'color' in material && material.color instanceof Color && !('matcap' in material);
  return isColored ? (material.color as Color).clone().multiplyScalar(DOT_SHADE) : CLAY;
}

/**
 * Draws a scene out of sight, and copies it to the screen when it is finished.
 * A page that showed the WebGL canvas itself would paint nothing else until then.
 */
export class Painter {
  readonly screen = document.createElement('canvas');
  private readonly renderer: WebGLRenderer;
  private readonly world = new Scene();
  private readonly studio = createStudioEnvironment();
  private readonly grid = new Grid();
  private readonly outline: Outline;
  private readonly sketch: Sketch;
  private areShadowsSketched = false;
  private readonly plainShading = new PlainShading();

  /** Null where there is no WebGL 2. */
  static create(scene: SceneCopy): Painter | null {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', {
      antialias: true,
      alpha: false,
      preserveDrawingBuffer: true,
    });
    return context && new Painter(canvas, context, scene);
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly context: WebGL2RenderingContext,
    private readonly scene: SceneCopy,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.toneMapping = NeutralToneMapping;
    this.renderer.autoClear = false;
    this.sketch = new Sketch(scene.surfaces, dotColorOf);
    this.outline = new Outline(scene.masks);
    this.world.add(scene.surfaces.group, this.sketch.group, scene.lights.group, this.grid.mesh);
  }

  /** With `mostWork` it is a draft. Resolves when it can be presented without a wait. */
  draw(
    view: ViewCamera,
    { shading, showsGrid, showsHelpers }: ViewOptions,
    mostWork: number | null,
  ): Promise<void> {
    const { renderer, scene, canvas } = this;
    const theme = readTheme();
    const { x: width, y: height } = view.size;
    const ratio = devicePixelRatio * (mostWork === null ? 1 : DRAFT_SCALE);
    if (canvas.width !== Math.floor(width * ratio) || canvas.height !== Math.floor(height * ratio))
      renderer.setDrawingBufferSize(width, height, ratio);

    this.grid.update(view, theme, ratio);
    this.grid.mesh.visible = showsGrid;
    scene.surfaces.repaint();
    if (this.areShadowsSketched && mostWork === null) scene.lights.invalidate();
    const drawsShadows = scene.lights.prepare(renderer, scene.surfaces);
    scene.environment.light(this.world, this.studio);
    scene.lights.group.visible = shading === 'Shaded';
    if (shading !== 'Shaded') {
      this.plainShading.apply(scene.surfaces, shading, theme);
      this.world.background = null;
    }
    const isSketched = this.sketch.update(view, ratio, mostWork ?? Infinity);
    if (drawsShadows) this.areShadowsSketched = isSketched;
    clearTo(renderer, theme.background);
    renderer.render(this.world, view.camera);
    this.outline.draw(renderer, view, theme.accent, mostWork ?? Infinity);

    const { light, camera, selectedHelper } = scene.marks;
    light.color.copy(theme.light);
    camera.color.copy(theme.helper);
    selectedHelper.color.copy(theme.accent);
    for (const paint of [light, camera, selectedHelper]) paint.pixelSize.value = view.pixelSize;
    keepHelperShapes(new Set([...scene.helpers.batches].map(({ shape }) => shape)));
    if (showsHelpers && scene.helpers.batches.size > 0)
      renderer.render(scene.helpers.group, view.camera);
    return whenFinished(this.context);
  }

  present(): void {
    const { canvas, screen } = this;
    if (this.context.isContextLost() || canvas.width * canvas.height === 0) return;
    if (screen.width !== canvas.width) screen.width = canvas.width;
    if (screen.height !== canvas.height) screen.height = canvas.height;
    screen.getContext('2d')?.drawImage(canvas, 0, 0);
  }

  /** Giving up the context frees all that was made in it. */
  dispose(): void {
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
    this.screen.remove();
  }
}
