import type { AttributeName, Primitive, PrimitiveMode } from '../../../shared/scene/primitives';
import { MODE_CODES } from '../gltf/gltfCodes';
import { smoothNormals } from '../models/normals';
import { PartBuilder } from '../models/PartBuilder';
import { Welder } from '../models/Welder';

const FACE_ATTRIBUTES = ['uv0', 'normals', 'colors'] as const;

/** The vertex lists of a file, which all of its objects share. */
export interface VertexLists {
  readonly positions: number[];
  readonly uvs: number[];
  readonly normals: number[];
  /** RGBA. It ends after the last vertex that has a colour. */
  readonly colors: number[];
}

/** Indices from 0 into the lists; -1 where the corner has none. */
export type Corner = readonly [position: number, uv: number, normal: number];

interface Part {
  readonly material: string | null;
  readonly builder: PartBuilder;
  readonly isSmoothed: boolean;
}

/** The faces, lines and points of one object or group, sorted into parts. */
export class ObjMesh {
  private readonly parts = new Map<string | null, Map<number, Part>>();

  constructor(
    private readonly lists: VertexLists,
    private readonly warnings: Set<string>,
  ) {}

  /** `smoothing` is the number of a smoothing group, or 0. It counts only where there are no normals. */
  add(
    mode: PrimitiveMode,
    corners: readonly Corner[],
    material: string | null,
    smoothing: number,
  ): void {
    const { positions, uvs, normals, colors } = this.lists;
    const hasUvs = corners.some((corner) => corner[1] >= 0);
    const hasNormals = corners.some((corner) => corner[2] >= 0);
    const hasColors = corners.some((corner) => corner[0] * 4 < colors.length);
    const isSmoothed = mode === 'triangles' && smoothing > 0 && !hasNormals;
    const attributes: AttributeName[] = [];
    if (hasUvs) attributes.push('uv0');
    if (hasNormals) attributes.push('normals');
    if (hasColors) attributes.push('colors');
    const builder = this.builderFor(material, mode, attributes, isSmoothed);
    builder.addShape(
      corners.map(([position, uv, normal]) => {
        builder.putItem(positions, position, 3);
        if (hasUvs) builder.putItem(uvs, uv, 2);
        if (hasNormals) builder.putItem(normals, normal, 3);
        if (hasColors) for (let at = 0; at < 4; at++) builder.put(colors[position * 4 + at] ?? 1);
        if (isSmoothed) {
          builder.put(position);
          builder.put(smoothing);
        }
        return builder.endCorner();
      }),
    );
  }

  finish(): { primitive: Primitive; material: string | null }[] {
    return [...this.parts.values()]
      .flatMap((parts) => [...parts.values()])
      .filter(({ builder }) => !builder.isEmpty)
      .map(({ builder, material, isSmoothed }) => ({
        material,
        primitive: isSmoothed ? smoothed(builder) : builder.finish(),
      }));
  }

  private builderFor(
    material: string | null,
    mode: PrimitiveMode,
    attributes: AttributeName[],
    isSmoothed: boolean,
  ): PartBuilder {
    const parts = this.parts.get(material) ?? new Map<number, Part>();
    // A number, since a text for every face costs more than the face.
    let layout = MODE_CODES[mode] * 2 + Number(isSmoothed);
    for (const name of FACE_ATTRIBUTES) layout = layout * 2 + Number(attributes.includes(name));
    let builder = parts.get(layout)?.builder;
    if (!builder) {
      builder = new PartBuilder(mode, attributes, this.warnings, isSmoothed ? 2 : 0);
      this.parts.set(material, parts.set(layout, { material, builder, isSmoothed }));
    }
    return builder;
  }
}

/** Corners of one point and one smoothing group share a normal, across UV seams too. */
function smoothed(builder: PartBuilder): Primitive {
  const keys = builder.listKeys();
  const distinct = new Welder(2);
  const groups = new Uint32Array(keys.length / 2).map((_, vertex) => {
    distinct.put(keys[vertex * 2] ?? 0);
    distinct.put(keys[vertex * 2 + 1] ?? 0);
    return distinct.endRow();
  });
  const primitive = builder.finish();
  return { ...primitive, normals: smoothNormals(primitive, (vertex) => groups[vertex] ?? 0) };
}
