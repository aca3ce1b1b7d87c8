import { Filename } from '../../../shared/data/Filename';
import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import type { DropPayload, DroppedFile, DropTarget } from '../../../shared/protocol/appMessages';
import { AlphaMode } from '../../../shared/scene/Surface';
import { imageName, textureType } from '../../../shared/scene/Texture';
import { MATERIAL } from '../../builtins/material';
import type { FileSource } from '../../files/FileSource';
import type { UserPrompts } from '../../gui/UserPrompts';
import type { BaseList2D } from '../../scene/BaseList2D';
import { BaseMaterial } from '../../scene/BaseMaterial';
import { BaseObject } from '../../scene/BaseObject';
import { BaseTag } from '../../scene/BaseTag';
import { assignLayer, checkUnlocked } from '../../scene/layers';
import { Mmaterial, Olayer } from '../../scene/nodeIds';
import { MSG_MATERIALDRAGANDDROP, type NodeMessage } from '../../scene/nodeMessages';
import type { FileServer } from '../FileServer';
import type { OpenScene } from '../OpenScene';
import type { SceneFiles } from '../SceneFiles';
import { assignMaterial, surfacesOf } from './assignMaterial';
import { offerDrop } from './offerDrop';
import { type CheckedImage, readImageFile } from './readImageFile';
import { sortDroppedFiles } from './sortDroppedFiles';

type NodeTarget = Extract<DropTarget, { kind: 'node' }>;

/** What happens when files or materials are dropped on the window or on a node. Each drop is one undo step. */
export class Drops {
  constructor(
    private readonly scene: OpenScene,
    private readonly sceneFiles: SceneFiles,
    private readonly prompts: UserPrompts,
    private readonly files: FileServer,
  ) {}

  async receive(target: DropTarget, payload: DropPayload): Promise<void> {
    if (payload.kind === 'files') await this.receiveFiles(target, payload.files);
    else if (target.kind === 'node') this.receiveNodes(target, payload.nodes);
  }

  /** Reads an image that the user has just chosen, which may have changed since it was last shown. */
  async readImage(file: FileSource): Promise<CheckedImage> {
    return this.prompts.runTask(`Reading ${file.name}`, async (signal) => {
      const checked = await readImageFile(file);
      signal.throwIfAborted();
      if (file.path !== null) this.files.forgetLinkedImages([file.path]);
      return checked;
    });
  }

  private async receiveFiles(target: DropTarget, files: readonly DroppedFile[]): Promise<void> {
    const { scenes, others } = await sortDroppedFiles(files);
    if (target.kind === 'node' && this.isTakenByNode(target, { files: [...scenes, ...others] }))
      return;
    for (const scene of scenes) {
      await this.sceneFiles
        .openOrMerge(scene)
        .catch((error: unknown) => this.prompts.reportError(error));
    }
    const [file, ...rest] = others;
    if (!file) return;
    if (target.kind === 'node') this.texture(target, await this.readImage(file));
    else await this.receiveOnWindow(file);
    if (rest.length > 0) {
      this.prompts.notify({
        severity: 'warning',
        text: `Only ${file.name} was used. These were left out:`,
        details: rest.map(({ name }) => name),
      });
    }
  }

  private isTakenByNode({ node }: NodeTarget, dragged: Parameters<typeof offerDrop>[1]): boolean {
    let isTaken = false;
    this.scene.edit('Drop', (doc) => {
      const target = doc.findNode(node);
      if (target) checkUnlocked(target);
      isTaken = target !== null && offerDrop(target, dragged);
    });
    return isTaken;
  }

  private async receiveOnWindow(file: FileSource): Promise<void> {
    const isImage = await readImageFile(file).then(
      () => true,
      () => false,
    );
    // Whatever its name, it may be a scene; if not, the error says what Plinth reads.
    if (!isImage) await this.sceneFiles.openOrMerge(file);
    else
      this.prompts.notify({
        severity: 'info',
        text: `Drop ${file.name} on an object to texture it.`,
      });
  }

  private receiveNodes(target: NodeTarget, markers: readonly number[]): void {
    if (
      this.isTakenByNode(target, {
        nodes: markers.flatMap((marker) => this.scene.doc.findNode(marker) ?? []),
      })
    )
      return;
    const material = this.scene.doc.findMaterial(markers[0] ?? 0);
    const layer = this.scene.doc.findNode(markers[0] ?? 0, Olayer);
    const object = this.scene.doc.findObject(target.node);
    if (layer && object) this.scene.edit('Assign Layer', () => assignLayer([object], layer));
    if (!material || !object) return;
    this.scene.edit('Assign Material', () => {
      const drop: NodeMessage = { type: MSG_MATERIALDRAGANDDROP, object, handled: false };
      material.message(drop);
      if (drop.handled) return;

      for (const surface of surfacesOf(object))
        assignMaterial(surface, material, target.part ?? null);
    });
  }

  /** An object gets a new material, so that others that shared its old one keep their look. */
  private texture(target: NodeTarget, { image, hasAlpha }: CheckedImage): void {
    const name = imageName(image);
    const node = this.scene.doc.findNode(target.node);
    if (!node)
      throw new PlinthError('not-found', `What ${name} was dropped on is no longer in the scene`);
    const look = { baseColor: Vector.ONE, baseColorMap: { ...textureType.getDefault(), image } };
    if (!(node instanceof BaseObject)) {
      this.scene.edit('Drop Image', () => materialOf(node).setAll(MATERIAL, look));
      return;
    }
    const surfaces = surfacesOf(node);
    this.scene.edit('Drop Image', (doc) => {
      const material = BaseMaterial.alloc(Mmaterial);
      const doubleSided = surfaces.some((surface) =>
        surface.getPartMaterials().some((old) => old?.getSurface().doubleSided),
      );
      material.setName(new Filename(name).getStem());
      material.setAll(MATERIAL, {
        ...look,
        doubleSided,
        alphaMode: hasAlpha ? AlphaMode.MASK : AlphaMode.OPAQUE,
      });
      doc.materials.insertLast(material);
      for (const surface of surfaces) assignMaterial(surface, material, target.part ?? null);
    });
    const unmapped = surfaces.filter((surface) =>
      surface.getGeometry()?.primitives.some(({ uv0 }) => !uv0),
    );
    if (unmapped.length > 0) {
      this.prompts.notify({
        severity: 'warning',
        text: `${name} cannot show on meshes that have no texture coordinates:`,
        details: unmapped.map((object) => object.getName()),
      });
    }
  }
}

function materialOf(node: BaseList2D): BaseList2D {
  const material = node instanceof BaseTag ? node.getMaterialAssignment()?.material : node;
  if (material?.getType() !== Mmaterial)
    throw new PlinthError('invalid-argument', `${node.describe()} takes no image`);
  return material;
}
