import * as three from 'three';
import type { Layer } from '../scene/Layer';
import type { Shading } from '../viewOptions';
import type { Theme } from './theme';

const CLAY_SIDE = 64;
const KEY_LIGHT = new three.Vector3(-0.4, 0.6, 0.7).normalize();

/** A grey ball lit from over the viewer's shoulder, in linear light. */
function createClay(): three.DataTexture {
  const pixels = new Uint8Array(CLAY_SIDE * CLAY_SIDE * 4).fill(255);
  const normal = new three.Vector3();
  const toSigned = (at: number): number => ((at + 0.5) / CLAY_SIDE) * 2 - 1;
  for (let pixel = 0; pixel < CLAY_SIDE * CLAY_SIDE; pixel++) {
    const [x, y] = [toSigned(pixel % CLAY_SIDE), toSigned(Math.floor(pixel / CLAY_SIDE))];
    normal.set(x, y, Math.sqrt(Math.max(1 - x * x - y * y, 0))).normalize();
    const light = 0.07 + 0.12 * normal.z + 0.42 * Math.max(normal.dot(KEY_LIGHT), 0) ** 1.5;
    pixels.fill(Math.round(light * 255), pixel * 4, pixel * 4 + 3);
  }
  const texture = new three.DataTexture(pixels, CLAY_SIDE, CLAY_SIDE);
  texture.magFilter = texture.minFilter = three.LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

/** The shadings that ignore materials and lights. */
export class PlainShading {
  private readonly wire = new three.MeshBasicMaterial({ wireframe: true, toneMapped: false });
  private readonly clay = createClay();
  private readonly solids = new Map<string, three.Material>();

  /** Lasts until the layer is repainted. Lines and points stay as they are. */
  apply({ batches }: Layer, shading: Exclude<Shading, 'Shaded'>, theme: Theme): void {
    this.wire.color.copy(theme.line);
    for (const { mesh, shape, paint } of batches) {
      if (shape.mode !== 'triangles') continue;
      mesh.material =
        shading === 'Wireframe'
          ? this.wire
          : this.solid(paint.materialFor(shape).side, !shape.has('normals'));
    }
  }

  private solid(side: three.Side, flatShading: boolean): three.Material {
    const key = [side, flatShading].join();
    const material =
      this.solids.get(key) ??
      new three.MeshMatcapMaterial({ matcap: this.clay, side, flatShading, toneMapped: false });
    this.solids.set(key, material);
    return material;
  }
}
