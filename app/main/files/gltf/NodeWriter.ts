import type { Document, Node, Scene, Skin } from '@gltf-transform/core';
import { decomposeMatrix, type Transform } from '../../../shared/data/transform';
import { createAccessor } from './createAccessor';
import { itemAt } from './damaged';
import { ownExtras } from './extras';
import type { MeshWriter } from './MeshWriter';
import { isSheared } from './readTransforms';
import { setExtras } from './setExtras';
import type { SkinSnapshot } from './snapshotRig';
import type { ObjectSnapshot, PieceSnapshot } from './snapshotScene';
import { writeCamera, writeLight } from './writeOptics';

/** Writes a node for each object, and one under it for each copy that it shows. */
export class NodeWriter {
  /** By the object's marker. */
  readonly nodes = new Map<number, Node>();
  /** Those of the document's nodes, in the order they were made. */
  readonly transforms: Transform[] = [];
  private readonly inOrder: Node[] = [];
  private readonly skinned = new Map<Node, SkinSnapshot>();

  constructor(
    private readonly document: Document,
    private readonly scene: Scene,
    private readonly meshes: MeshWriter,
    private readonly warnings: Set<string>,
  ) {}

  /** Objects come in the snapshot's order. */
  write(object: ObjectSnapshot): void {
    const { document, warnings } = this;
    const { name, parent, lens, light, extras } = object;
    const mesh = object.pieces.some(({ isCopy }) => !isCopy);
    const node = this.createNode(name, object.transform);
    setExtras(node, ownExtras(extras, { camera: lens, light, mesh }));
    const innerName = object.innerName || name;
    if (lens)
      node.setCamera(setExtras(writeCamera(document, innerName, lens, warnings), extras.camera));
    if (light) {
      const written = writeLight(document, innerName, light, warnings);
      node.setExtension('KHR_lights_punctual', setExtras(written, extras.light));
    }
    for (const piece of object.pieces) {
      if (piece.isCopy) this.writeCopies(piece, node);
      else this.writeOwnMesh(piece, object, node);
    }
    (parent === undefined ? this.scene : itemAt(this.inOrder, parent)).addChild(node);
    this.inOrder.push(node);
    this.nodes.set(object.marker, node);
  }

  /** Once every joint has its node. Meshes that are bound alike share a skin. */
  writeSkins(): void {
    const skins = new Map<string, Skin>();
    for (const [node, snapshot] of this.skinned) {
      const key = JSON.stringify([snapshot.name, snapshot.extras, snapshot.joints]);
      const skin = skins.get(key) ?? this.writeSkin(snapshot);
      skins.set(key, skin);
      node.setSkin(skin);
    }
    // glTF wants one node above all the joints of a skin.
    if ([...skins.values()].every((skin) => new Set(skin.listJoints().map(topOf)).size === 1))
      return;
    const tops = this.scene.listChildren();
    const root = this.document.createNode('Root');
    for (const top of tops) root.addChild(top);
    this.scene.addChild(root);
  }

  private writeOwnMesh(piece: PieceSnapshot, { name, rig }: ObjectSnapshot, node: Node): void {
    if (rig === 'baked')
      this.warnings.add(
        `"${name}" is written as it is posed, without its skin or morph targets: they do not fit its mesh or its other tags.`,
      );
    const kept = rig === 'baked' ? null : rig;
    const mesh = this.meshes.write(piece, kept);
    node.setMesh(mesh);
    if (!mesh || !kept) return;
    if (kept.weights.join() !== mesh.getWeights().join()) node.setWeights([...kept.weights]);
    if (kept.skin && mesh.listPrimitives().some((part) => part.getAttribute('JOINTS_0')))
      this.skinned.set(node, kept.skin);
  }

  private writeCopies(piece: PieceSnapshot, holder: Node): void {
    const mesh = this.meshes.write(piece, null);
    if (!mesh) return;
    for (const [index, matrix] of piece.matrices.entries()) {
      const transform = decomposeMatrix(matrix);
      if (isSheared(matrix, transform))
        this.warnings.add(`Shear in the copies of "${holder.getName()}" is not kept.`);
      const name = piece.matrices.length > 1 ? `${piece.name} ${index + 1}` : piece.name;
      holder.addChild(this.createNode(name, transform).setMesh(mesh));
    }
  }

  private writeSkin({ name, extras, joints }: SkinSnapshot): Skin {
    const matrices = joints.flatMap(({ inverseBind: { v1, v2, v3, off } }) =>
      [v1, v2, v3, off].flatMap((column, at) => [...column.toArray(), at === 3 ? 1 : 0]),
    );
    const inverseBinds = createAccessor(this.document, 'MAT4', Float32Array.from(matrices));
    const skin = this.document.createSkin(name).setInverseBindMatrices(inverseBinds);
    for (const { marker } of joints) {
      const joint = this.nodes.get(marker);
      if (joint) skin.addJoint(joint);
    }
    return setExtras(skin, extras);
  }

  private createNode(name: string, transform: Transform): Node {
    this.transforms.push(transform);
    return this.document.createNode(name);
  }
}

function topOf(node: Node): Node {
  let top = node;
  for (let above = top.getParentNode(); above; above = top.getParentNode()) top = above;
  return top;
}
