import { countOf } from '../../../shared/countOf';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import type { DropPayload, DroppedFile, DropTarget } from '../../../shared/protocol/appMessages';
import { looksLikeImage } from '../../bitmap/imageFormats';
import type { FileSource } from '../../files/FileSource';
import type { UserPrompts } from '../../gui/UserPrompts';
import type { SceneAssets } from '../../managers/assets/SceneAssets';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { assignLayer, checkUnlocked } from '../../scene/layers';
import { Mmaterial, Olayer } from '../../scene/types/nodeIds';
import { MSG_MATERIALDRAGANDDROP, type NodeMessage } from '../../scene/messages/nodeMessages';
import type { OpenScene } from '../OpenScene';
import type { SceneFiles } from '../SceneFiles';
import { assignMaterial, hasSurface, surfacesOf } from './assignMaterial';
import { ImageDrop } from './ImageDrop';
import { offerDrop } from './offerDrop';
import { type CheckedImage, readImageFile } from './readImageFile';
import { hasImageEnding, sortDroppedFiles } from './sortDroppedFiles';
import { surfaceUnder } from './surfaceUnder';

type NodeTarget = Extract<DropTarget, { kind: 'node' }>;

/** What happens when files or materials are dropped on the window or on a node. Each drop is one undo step. */
export class Drops {
  constructor(
    private readonly scene: OpenScene,
    private readonly sceneFiles: SceneFiles,
    private readonly prompts: UserPrompts,
    private readonly assets: SceneAssets,
  ) {}

  async receive(pointedAt: DropTarget, payload: DropPayload): Promise<void> {
    const target = surfaceUnder(this.scene.doc, pointedAt);
    if (payload.kind === 'files') await this.receiveFiles(target, payload.files);
    else if (target.kind === 'node') this.receiveNodes(target, payload.nodes);
  }

  /** Reads an image that the user has just chosen, which may have changed since it was last shown. */
  async readImage(file: FileSource): Promise<CheckedImage> {
    return this.prompts.runTask(`Reading ${file.name}`, async (signal) => {
      const checked = await this.readAfresh(file);
      signal.throwIfAborted();
      return checked;
    });
  }

  private async readAfresh(file: FileSource): Promise<CheckedImage> {
    const checked = await readImageFile(file);
    if (file.path !== null) this.assets.reload([file.path]);
    return checked;
  }

  private async receiveFiles(target: DropTarget, files: readonly DroppedFile[]): Promise<void> {
    const { scenes, others } = await sortDroppedFiles(files);
    if (target.kind === 'node' && this.isTakenByNode(target, { files: [...scenes, ...others] }))
      return;
    await this.sceneFiles.openOrMergeAll(scenes);
    const [file] = others;
    if (!file) return;
    // Whatever its name, it may be a scene; if not, the error says what Plinth reads.
    if (target.kind !== 'node' && others.length === 1 && !(await mayBeImage(file)))
      await this.sceneFiles.openOrMergeAll([file]);
    else await this.receiveImages(target, others);
  }

  private async receiveImages(target: DropTarget, files: readonly FileSource[]): Promise<void> {
    const { doc } = this.scene;
    const nodes = this.nodesAt(target);
    const label = `Reading ${files.length === 1 ? files[0]?.name : countOf(files.length, 'file')}`;
    await this.prompts.runTask(label, async (signal, report) => {
      const images: CheckedImage[] = [];
      const errors: unknown[] = [];
      for (const [index, file] of files.entries()) {
        report(null, files.length > 1 ? `decoding ${file.name}, number ${index + 1}` : 'decoding');
        await this.readAfresh(file).then(
          (image) => images.push(image),
          (error: unknown) => errors.push(error),
        );
        signal.throwIfAborted();
      }
      if (images.length === 0 && errors.length === 1) throw errors[0];
      const drop = new ImageDrop(images, signal);
      const isPastedPanorama =
        target.kind === 'selection' && images.every((each) => each.isHighRange);
      if (images.length > 0) {
        report(null, 'adding to the scene');
        const apply = await (nodes.length > 0 && !isPastedPanorama
          ? drop.onNodes(nodes, target.kind === 'node' ? (target.part ?? null) : null)
          : // A pasted plane stays unselected, or the next paste would cover it.
            drop.onNothing(target.kind === 'window', 'place' in target ? target.place : undefined));
        signal.throwIfAborted();
        if (this.scene.doc !== doc || nodes.some((node) => node.document !== doc))
          throw targetGone();
        this.scene.edit(target.kind === 'selection' ? 'Paste Image' : 'Drop Image', apply);
      }
      if (target.kind === 'node' && nodes.some(isObjectWithSurface)) this.pointOutPanorama(images);
      this.tell([...errors.map(messageOf), ...drop.leftOut], drop.made, files.length);
    });
  }

  /** With none, the images make objects of their own. */
  private nodesAt(target: DropTarget): BaseList2D[] {
    const { doc } = this.scene;
    if (target.kind === 'window') return [];
    if (target.kind === 'selection')
      return doc.selection
        .list()
        .filter((node) => isObjectWithSurface(node) || node.getType() === Mmaterial);
    const node = doc.findNode(target.node);
    if (!node) throw targetGone();
    return [node];
  }

  /** A floor or a backdrop can leave no empty viewport to drop it on. */
  private pointOutPanorama([image, ...others]: readonly CheckedImage[]): void {
    if (image?.isHighRange && image.width === 2 * image.height && others.length === 0)
      this.prompts.notify({
        severity: 'info',
        text: `${image.name} has textured the object that it was dropped on`,
        details: ['To light the scene with it instead, undo and drop it on the toolbar.'],
      });
  }

  private tell(leftOut: readonly string[], made: readonly string[], fileCount: number): void {
    if (made.length > 0)
      this.prompts.notify({
        severity: 'info',
        text: `Packed at 8 bits and embedded in the scene: ${made.join(', ')}`,
      });
    if (leftOut.length > 0)
      this.prompts.notify({
        severity: 'warning',
        text: `Left out ${leftOut.length} of ${countOf(fileCount, 'file')}:`,
        details: leftOut,
      });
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
}

function isObjectWithSurface(node: BaseList2D): boolean {
  return node instanceof BaseObject && hasSurface(node);
}

function targetGone(): PlinthError {
  return new PlinthError('not-found', 'What the images were dropped on is no longer in the scene');
}

async function mayBeImage(file: FileSource): Promise<boolean> {
  return hasImageEnding(file.name) || file.read().then(looksLikeImage, () => false);
}
