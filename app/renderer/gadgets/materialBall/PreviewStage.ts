import * as three from 'three';
import { viewFactorsOf, type ViewSurface } from '../../../shared/protocol/viewportMessages';
import { DEFAULT_SURFACE } from '../../../shared/scene/Surface';
import { createStudioEnvironment } from '../../panels/viewport/draw/studioEnvironment';
import { ImageCache } from '../../panels/viewport/scene/ImageCache';
import { Shape } from '../../panels/viewport/scene/Shape';
import { SurfacePaint } from '../../panels/viewport/scene/SurfacePaint';
import { PREVIEW_SIDE } from './previewSide';

const TEXTURE_SIDE = 256;
const DISTANCE = 5;
const CHECKS = 6;

function sphereShape(): Shape {
  // Turned so that the middle of a map faces the camera.
  const sphere = new three.SphereGeometry(1, 48, 32, -Math.PI / 2);
  const values = (name: string): Float32Array => Float32Array.from(sphere.getAttribute(name).array);
  // V runs down in glTF.
  const uvs = values('uv').map((value, at) => (at % 2 === 0 ? value : 1 - value));
  return new Shape({
    mode: 'triangles',
    positions: values('position'),
    normals: values('normal'),
    indices: Uint32Array.from(sphere.index?.array ?? []),
    uv0: uvs,
    uv1: uvs,
    uv2: uvs,
    uv3: uvs,
  });
}

/** What shows through glass and cutouts. */
function backdrop(): three.Texture {
  const rgba = new Uint8Array(CHECKS * CHECKS * 4).fill(255);
  for (let check = 0; check < CHECKS * CHECKS; check++) {
    const isDark = (check + Math.floor(check / CHECKS)) % 2 === 0;
    rgba.fill(isDark ? 95 : 165, check * 4, check * 4 + 3);
  }
  return Object.assign(new three.DataTexture(rgba, CHECKS, CHECKS), {
    colorSpace: three.SRGBColorSpace,
    needsUpdate: true,
  });
}

/** Draws a ball that just fills its picture, in one material after another, on a canvas that is never shown. */
export class PreviewStage {
  /** Whether the CPU stands in for a GPU. */
  readonly isSoftware: boolean;
  private onImage?: () => void;
  // The viewport and the Assets panel tell of images that cannot be read.
  private readonly images = new ImageCache(
    () => this.onImage?.(),
    () => undefined,
  );
  /** One for all materials, so that its shaders stay compiled. */
  private readonly paint = new SurfacePaint(
    { ...viewFactorsOf(DEFAULT_SURFACE), maps: {} },
    this.images,
  );
  private readonly shape = sphereShape();
  private readonly ball = new three.InstancedMesh<three.BufferGeometry, three.Material>(
    this.shape.geometry,
    undefined,
    1,
  );
  private readonly world = new three.Scene().add(this.ball);
  private readonly camera = new three.PerspectiveCamera(
    2 * three.MathUtils.radToDeg(Math.asin(0.99 / DISTANCE)),
  );
  private readonly renderer: three.WebGLRenderer;

  /** Null where there is no WebGL 2. */
  static create(): PreviewStage | null {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { antialias: false, alpha: false });
    return context && new PreviewStage(canvas, context);
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly context: WebGL2RenderingContext,
  ) {
    const info = context.getExtension('WEBGL_debug_renderer_info');
    const driver = String(context.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER));
    this.isSoftware = /swiftshader|llvmpipe|software|basic render/i.test(driver);
    this.renderer = new three.WebGLRenderer({ canvas, context });
    this.renderer.setSize(PREVIEW_SIDE, PREVIEW_SIDE, false);
    this.renderer.toneMapping = three.NeutralToneMapping;
    this.images.budget = { bytes: Infinity, leastSide: TEXTURE_SIDE, mostSide: TEXTURE_SIDE };
    this.world.environment = createStudioEnvironment();
    this.world.background = backdrop();
    this.camera.position.z = DISTANCE;
  }

  get isLost(): boolean {
    return this.context.isContextLost();
  }

  /** Waits for the surface's images. Null if the context was lost. */
  async draw(surface: ViewSurface): Promise<ImageBitmap | null> {
    const { paint, images } = this;
    // Occlusion is baked for one mesh, and would only stain the ball.
    paint.setSurface({ ...surface, maps: { ...surface.maps, occlusionMap: undefined } });
    // The first call asks for the images.
    paint.materialFor(this.shape);
    images.keepOnly(new Set(paint.imageKeys));
    while (images.loadingCount > 0) await new Promise<void>((resolve) => (this.onImage = resolve));
    this.ball.material = paint.materialFor(this.shape);
    this.renderer.render(this.world, this.camera);
    return this.isLost ? null : createImageBitmap(this.canvas);
  }
}
