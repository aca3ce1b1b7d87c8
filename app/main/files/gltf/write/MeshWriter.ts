import type { Accessor, Document, Mesh, Primitive as GltfPrimitive } from '@gltf-transform/core';
import type { Geometry } from '../../../../shared/scene/Geometry';
import {
  ATTRIBUTE_NAMES,
  ATTRIBUTE_SIZES,
  type AttributeName,
  type Primitive,
} from '../../../../shared/scene/primitives';
import { createAccessor } from './createAccessor';
import { MODE_CODES, SEMANTICS, UV_SETS } from '../gltfCodes';
import { RigWriter } from './RigWriter';
import { setExtras } from './setExtras';
import type { RigSnapshot } from '../../models/snapshotRig';
import type { PieceSnapshot } from '../../models/snapshotScene';
import { validAttribute } from './validAttribute';
import type { VariantWriter } from './VariantWriter';
import type { WrittenMaterial } from './writeMaterial';

const TYPES = { 1: 'SCALAR', 2: 'VEC2', 3: 'VEC3', 4: 'VEC4' } as const;
/** The largest 16-bit index is reserved. */
const MOST_SHORT_VERTICES = 0xffff;

type ArrayName = AttributeName | 'indices';

/** Writes a mesh for each pairing of a Geometry with materials and a rig, and the arrays of each Geometry once. */
export class MeshWriter {
  private readonly meshes = new Map<Geometry, Map<string, Mesh | null>>();
  private readonly accessors = new Map<Primitive, Partial<Record<ArrayName, Accessor>>>();
  private readonly arrayIds = new Map<Float32Array, number>();
  private readonly rigs: RigWriter;

  constructor(
    private readonly document: Document,
    private readonly materials: readonly WrittenMaterial[],
    private readonly variants: VariantWriter,
    private readonly warnings: Set<string>,
  ) {
    this.rigs = new RigWriter(document);
  }

  /** Null when there is nothing to draw, since glTF has no empty mesh. */
  write(piece: PieceSnapshot, rig: RigSnapshot | null): Mesh | null {
    const { name, meshName, meshExtras, materials } = piece;
    const { geometry } = rig ?? piece;
    const byMaterials = this.meshes.get(geometry) ?? new Map<string, Mesh | null>();
    this.meshes.set(geometry, byMaterials);
    const arrays = [
      piece.vertexData?.attributes,
      rig?.targets,
      rig?.skin?.parts,
      rig?.skin?.standIns,
    ];
    const arraysKey = arrays.some(Boolean) ? this.keyOf(arrays) : '';
    const key = JSON.stringify([materials, piece.variants, meshName, meshExtras, arraysKey]);
    let mesh = byMaterials.get(key) ?? null;
    if (byMaterials.has(key)) return mesh;
    for (const [part, primitive] of geometry.primitives.entries()) {
      if (primitive.positions.length === 0) continue;
      const looks = [materials[part], ...(piece.variants?.[part] ?? [])].map((index) =>
        index === undefined ? undefined : this.materials[index],
      );
      const written = this.writePrimitive(name, primitive, looks);
      this.writeVertexData(piece, geometry, part, written);
      if (rig) this.rigs.write(rig, part, written);
      mesh ??= setExtras(this.document.createMesh(meshName || name), meshExtras);
      mesh.addPrimitive(written);
    }
    mesh?.setWeights([...(rig?.weights ?? [])]);
    byMaterials.set(key, mesh);
    return mesh;
  }

  /** Arrays count by identity, which the copies of a tag share. */
  private keyOf(values: unknown): string {
    return JSON.stringify(values, (_, value: unknown) => {
      if (!(value instanceof Float32Array)) return value;
      if (!this.arrayIds.has(value)) this.arrayIds.set(value, this.arrayIds.size);
      return this.arrayIds.get(value);
    });
  }

  private writeVertexData(
    { name: objectName, vertexData }: PieceSnapshot,
    geometry: Geometry,
    part: number,
    written: GltfPrimitive,
  ): void {
    const vertexCount = written.getAttribute(SEMANTICS.positions)?.getCount() ?? 0;
    for (const { name, values } of vertexData?.attributes.filter((each) => each.part === part) ??
      []) {
      const size = values.length / vertexCount;
      if (vertexData?.geometry === geometry && size in TYPES) {
        const type = TYPES[size as keyof typeof TYPES];
        written.setAttribute(name, createAccessor(this.document, type, values));
      } else
        this.warnings.add(`The Vertex Data of "${objectName}" is not kept: its mesh was changed.`);
    }
  }

  private writePrimitive(
    objectName: string,
    primitive: Primitive,
    looks: readonly (WrittenMaterial | undefined)[],
  ): GltfPrimitive {
    const [usual, ...byVariant] = looks.map((look) => look?.material);
    const readerOf = (set: number): WrittenMaterial | undefined =>
      looks.find((look) => look?.uvSets.has(set));
    const written = this.document
      .createPrimitive()
      .setMode(MODE_CODES[primitive.mode])
      .setMaterial(usual ?? null);
    this.variants.write(written, byVariant);
    if (primitive.indices) written.setIndices(this.getAccessor(primitive, 'indices'));

    // glTF wants every UV set that a texture reads, and no gap below the last.
    const uvSets = UV_SETS.slice(
      0,
      UV_SETS.findLastIndex((name, set) => primitive[name] ?? readerOf(set)) + 1,
    );
    const names = new Set([...ATTRIBUTE_NAMES.filter((name) => primitive[name]), ...uvSets]);
    for (const name of names)
      written.setAttribute(SEMANTICS[name], this.getAccessor(primitive, name));
    for (const [set, name] of uvSets.entries()) {
      const look = readerOf(set);
      if (look && !primitive[name])
        this.warnings.add(
          `"${objectName}" has no UV set ${set}, so a texture of "${look.material.getName()}" shows as one flat colour.`,
        );
    }
    return written;
  }

  private getAccessor(primitive: Primitive, name: ArrayName): Accessor {
    const known = this.accessors.get(primitive) ?? {};
    this.accessors.set(primitive, known);
    return (known[name] ??= this.writeArray(primitive, name));
  }

  private writeArray(primitive: Primitive, name: ArrayName): Accessor {
    const vertexCount = primitive.positions.length / 3;
    if (name === 'indices') {
      const IndexArray = vertexCount > MOST_SHORT_VERTICES ? Uint32Array : Uint16Array;
      return createAccessor(this.document, 'SCALAR', new IndexArray(primitive.indices ?? []));
    }
    const size = ATTRIBUTE_SIZES[name];
    const values = primitive[name] ?? new Float32Array(vertexCount * size);
    return createAccessor(this.document, TYPES[size], validAttribute(name, values, this.warnings));
  }
}
