import { PlinthError } from '../PlinthError';

const MODES = ['triangles', 'lines', 'points'] as const;
export type PrimitiveMode = (typeof MODES)[number];

/** A part of a mesh that takes one material. Texture coordinates start top left, as in glTF. */
export interface Primitive {
  readonly mode: PrimitiveMode;
  readonly positions: Float32Array;
  readonly indices?: Uint32Array;
  readonly normals?: Float32Array;
  /** Four numbers a vertex. */
  readonly tangents?: Float32Array;
  /** Linear RGBA. */
  readonly colors?: Float32Array;
  readonly uv0?: Float32Array;
  readonly uv1?: Float32Array;
  readonly uv2?: Float32Array;
  readonly uv3?: Float32Array;
}

/** The numbers that each attribute holds for a vertex, in packed order. */
export const ATTRIBUTE_SIZES = {
  positions: 3,
  normals: 3,
  tangents: 4,
  colors: 4,
  uv0: 2,
  uv1: 2,
  uv2: 2,
  uv3: 2,
} as const;
export type AttributeName = keyof typeof ATTRIBUTE_SIZES;
export const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTE_SIZES) as readonly AttributeName[];

const CORNERS: Readonly<Record<PrimitiveMode, number>> = { triangles: 3, lines: 2, points: 1 };
const HEADER_WORDS = 4;

/** Little-endian 32-bit words: the count, then for each primitive a header, its attributes and its indices. */
export function packPrimitives(primitives: readonly Primitive[]): Uint8Array {
  const parts: (Float32Array | Uint32Array)[] = [Uint32Array.of(primitives.length)];
  for (const primitive of primitives) {
    const vertexCount = Math.floor(primitive.positions.length / 3);
    const header = Uint32Array.of(
      MODES.indexOf(primitive.mode),
      0,
      vertexCount,
      primitive.indices?.length ?? 0,
    );
    parts.push(header);
    let attributeMask = 0;
    for (const [bit, name] of ATTRIBUTE_NAMES.entries()) {
      const values = primitive[name];
      if (!values) continue;
      if (values.length !== vertexCount * ATTRIBUTE_SIZES[name]) {
        throw badMesh(`has ${values.length} numbers in ${name} for ${vertexCount} vertices`);
      }
      attributeMask |= 1 << bit;
      parts.push(values);
    }
    header[1] = attributeMask;
    if (primitive.indices) parts.push(primitive.indices);
  }
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset);
    offset += part.byteLength;
  }
  return bytes;
}

export function unpackPrimitives(packed: Uint8Array): Primitive[] {
  const { buffer, byteOffset, byteLength } =
    packed.byteOffset % 4 === 0 ? packed : new Uint8Array(packed);
  let offset = byteOffset;
  const advance = (words: number): number => {
    const start = offset;
    offset += words * 4;
    if (offset > byteOffset + byteLength) throw badMesh('is cut short');
    return start;
  };
  const takeWords = (count: number): Uint32Array => new Uint32Array(buffer, advance(count), count);

  const primitives: Primitive[] = [];
  for (let [left = 0] = takeWords(1); left > 0; left--) {
    const [modeIndex = 0, attributeMask = 0, vertexCount = 0, indexCount = 0] =
      takeWords(HEADER_WORDS);
    const attributes: Partial<Record<AttributeName, Float32Array>> = {};
    for (const [bit, name] of ATTRIBUTE_NAMES.entries()) {
      const count = vertexCount * ATTRIBUTE_SIZES[name];
      if (attributeMask & (1 << bit))
        attributes[name] = new Float32Array(buffer, advance(count), count);
    }
    const mode = MODES[modeIndex];
    const { positions } = attributes;
    if (!mode || !positions || attributeMask >>> ATTRIBUTE_NAMES.length)
      throw badMesh('has an unknown layout');
    const indices = indexCount > 0 ? takeWords(indexCount) : undefined;
    if (indices && !areAllBelow(indices, vertexCount))
      throw badMesh('points at a vertex that it does not have');
    if ((indexCount || vertexCount) % CORNERS[mode] !== 0) throw badMesh(`has incomplete ${mode}`);
    primitives.push({ ...attributes, mode, positions, ...(indices && { indices }) });
  }
  return primitives;
}

/** A plain loop, since a deformed mesh is unpacked on every frame. */
function areAllBelow(indices: Uint32Array, limit: number): boolean {
  for (let at = indices.length - 1; at >= 0; at--) if ((indices[at] ?? 0) >= limit) return false;
  return true;
}

function badMesh(fault: string): PlinthError {
  return new PlinthError('damaged', `a mesh ${fault}`);
}
