import type { Document, GLTF, Mesh } from '@gltf-transform/core';
import {
  decomposeMatrix,
  rotationToQuaternion,
  type Transform,
} from '../../../../shared/data/transform';
import { Vector } from '../../../../shared/data/Vector';
import type { Pacer } from '../../pacing/Pacer';
import { createAccessor } from './createAccessor';
import { itemAt } from '../../models/damaged';
import { holdsExtras, ownExtras } from '../extras';
import type { MeshWriter } from './MeshWriter';
import { isSheared } from '../read/readTransforms';
import { setExtras } from './setExtras';
import type { SkinSnapshot } from '../../models/snapshotRig';
import type { ObjectSnapshot, PieceSnapshot } from '../../models/snapshotScene';
import { writeCamera, writeLight } from './writeOptics';

/** So that the clock is read after each mesh. */
const MESH_STEPS = 1000;

/**
 * Writes a node for each object, and one under it for each copy that it shows. Nodes are plain JSON: the
 * library's own cost many times as much, and drop a small transform, which shows under a large scale.
 * What they point at is in the library's document, which writes each list in the order it was made.
 */
export class NodeWriter {
  readonly nodes: GLTF.INode[] = [];
  roots: number[] = [];
  /** For each skin of the document. */
  readonly joints: number[][] = [];
  private readonly indexByMarker = new Map<number, number>();
  private readonly objectNodes: number[] = [];
  /** For each node, the one at the top of its tree. */
  private readonly tops: number[] = [];
  private readonly meshIndices = new Map<Mesh, number>();
  private readonly morphed = new Set<number>();
  private readonly skinned = new Map<GLTF.INode, SkinSnapshot>();
  private cameraCount = 0;
  private lightCount = 0;

  constructor(
    private readonly document: Document,
    private readonly meshes: MeshWriter,
    private readonly warnings: Set<string>,
  ) {}

  async write(objects: readonly ObjectSnapshot[], pacer: Pacer): Promise<void> {
    for (const [at, object] of objects.entries()) {
      const index = this.writeObject(object);
      for (const piece of object.pieces) {
        if (piece.isCopy) await this.writeCopies(piece, index, pacer);
        else this.writeOwnMesh(piece, object);
      }
      if (pacer.isDue(object.pieces.length > 0 ? MESH_STEPS : 1))
        await pacer.rest(at / objects.length);
    }
    this.writeSkins();
  }

  /** The node of the object with this marker. */
  indexOf(marker: number): number | undefined {
    return this.indexByMarker.get(marker);
  }

  hasMorphTargets(marker: number): boolean {
    return this.morphed.has(marker);
  }

  private writeObject(object: ObjectSnapshot): number {
    const { document, warnings } = this;
    const { name, parent, lens, light, extras } = object;
    const above = parent === undefined ? undefined : itemAt(this.objectNodes, parent);
    const index = this.nodes.length;
    const node = this.addNode(name, object.transform, above);
    const mesh = object.pieces.some(({ isCopy }) => !isCopy);
    const own = ownExtras(extras, { camera: lens, light, mesh });
    if (holdsExtras(own)) Object.assign(node, { extras: own });
    const innerName = object.innerName || name;
    if (lens) {
      setExtras(writeCamera(document, innerName, lens, warnings), extras.camera);
      node.camera = this.cameraCount++;
    }
    if (light) {
      setExtras(writeLight(document, innerName, light, warnings), extras.light);
      node.extensions = { KHR_lights_punctual: { light: this.lightCount++ } };
    }
    this.objectNodes.push(index);
    this.indexByMarker.set(object.marker, index);
    return index;
  }

  private writeOwnMesh(piece: PieceSnapshot, { marker, name, rig }: ObjectSnapshot): void {
    if (rig === 'baked')
      this.warnings.add(
        `"${name}" is written as it is posed, without its skin or morph targets: they do not fit its mesh or its other tags.`,
      );
    const kept = rig === 'baked' ? null : rig;
    const mesh = this.meshes.write(piece, kept);
    if (!mesh) return;
    const node = itemAt(this.nodes, this.objectNodes.at(-1) ?? 0);
    node.mesh = this.indexOfMesh(mesh);
    if (!kept) return;
    const parts = mesh.listPrimitives();
    if (parts[0]?.listTargets().length) this.morphed.add(marker);
    if (kept.weights.length > 0 && kept.weights.join() !== mesh.getWeights().join())
      node.weights = [...kept.weights];
    if (kept.skin && parts.some((part) => part.getAttribute('JOINTS_0')))
      this.skinned.set(node, kept.skin);
  }

  private async writeCopies(piece: PieceSnapshot, holder: number, pacer: Pacer): Promise<void> {
    const mesh = this.meshes.write(piece, null);
    if (!mesh) return;
    const holderName = itemAt(this.nodes, holder).name ?? '';
    for (const [index, matrix] of piece.matrices.entries()) {
      const transform = decomposeMatrix(matrix);
      if (isSheared(matrix, transform))
        this.warnings.add(`Shear in the copies of "${holderName}" is not kept.`);
      const name = piece.matrices.length > 1 ? `${piece.name} ${index + 1}` : piece.name;
      this.addNode(name, transform, holder).mesh = this.indexOfMesh(mesh);
      if (pacer.isDue()) await pacer.rest(index / piece.matrices.length, holderName);
    }
  }

  /** Once every joint has its node. Meshes that are bound alike share a skin. */
  private writeSkins(): void {
    const skins = new Map<string, number>();
    for (const [node, snapshot] of this.skinned) {
      const key = JSON.stringify([snapshot.name, snapshot.extras, snapshot.joints]);
      node.skin = skins.get(key) ?? this.writeSkin(snapshot);
      skins.set(key, node.skin);
    }
    // glTF wants one node above all the joints of a skin.
    if (this.joints.some((joints) => new Set(joints.map((joint) => this.tops[joint])).size !== 1))
      this.roots = [this.nodes.push({ name: 'Root', children: this.roots }) - 1];
  }

  private writeSkin({ name, extras, joints }: SkinSnapshot): number {
    const matrices = joints.flatMap(({ inverseBind: { v1, v2, v3, off } }) =>
      [v1, v2, v3, off].flatMap((column, at) => [...column.toArray(), at === 3 ? 1 : 0]),
    );
    const inverseBinds = createAccessor(this.document, 'MAT4', Float32Array.from(matrices));
    setExtras(this.document.createSkin(name).setInverseBindMatrices(inverseBinds), extras);
    const indices = new Set(joints.flatMap(({ marker }) => this.indexOf(marker) ?? []));
    return this.joints.push([...indices]) - 1;
  }

  private indexOfMesh(mesh: Mesh): number {
    const index = this.meshIndices.get(mesh) ?? this.meshIndices.size;
    this.meshIndices.set(mesh, index);
    return index;
  }

  private addNode(name: string, transform: Transform, parent: number | undefined): GLTF.INode {
    const { position, rotation, scale } = transform;
    const node: GLTF.INode = name === '' ? {} : { name };
    if (!position.equals(Vector.ZERO)) node.translation = position.toArray();
    if (!rotation.equals(Vector.ZERO)) node.rotation = [...rotationToQuaternion(rotation)];
    if (!scale.equals(Vector.ONE)) node.scale = scale.toArray();
    const index = this.nodes.push(node) - 1;
    this.tops.push(parent === undefined ? index : itemAt(this.tops, parent));
    (parent === undefined ? this.roots : (itemAt(this.nodes, parent).children ??= [])).push(index);
    return node;
  }
}
