import {
  type Look,
  packPlacements,
  type ViewPatch,
  type ViewSelection,
} from '../../../shared/protocol/viewportMessages';
import type { FileServer } from '../../editor/FileServer';
import type { BaseDocument } from '../../scene/BaseDocument';
import { BaseList2D } from '../../scene/BaseList2D';
import { BaseMaterial } from '../../scene/BaseMaterial';
import { BaseObject } from '../../scene/BaseObject';
import { ID_BASEOBJECT_VISIBILITY_EDITOR, TRANSFORM_IDS } from '../../scene/baseParameters';
import { changedIds, type ChangeSet } from '../../scene/ChangeSet';
import { getLayers, isLayer, LAYER, membersOf } from '../../scene/layers';
import { readsFirstUvSet } from '../../scene/mappedGeometry';
import { isUsedUp } from '../../scene/usedUp';
import { editorVisibility } from '../../scene/visibility';
import type { GeListNode } from '../../scene/GeListNode';
import { listSubtree, topmost } from '../../scene/walk';
import { describeLook, describeSurface } from './describeForView';
import { describeCurve } from './describeMeshes';
import { selectedRoots } from './selectedRoots';
import { selectedSplines } from './selectedSplines';

const VISIBILITY_ID = ID_BASEOBJECT_VISIBILITY_EDITOR.id.at(0).id;
const HIDDEN_ID = LAYER.hidden.id.at(0).id;

/** What the panel's copy lacks. */
class Stale {
  /** Each stands for its descendants too. */
  readonly placedTrees = new Set<BaseObject>();
  readonly wholeTrees = new Set<BaseObject>();
  readonly looks = new Set<BaseObject>();
  readonly materials = new Set<BaseMaterial>();
  selection = false;
}

/** Turns one document's changes into patches for one panel. The first patch holds everything. */
export class ViewFeed {
  private stale = new Stale();
  private isFirst = true;
  /** Whether each material had a texture when it was last sent. */
  private readonly wasMapped = new WeakMap<BaseMaterial, boolean>();
  private soloed: string;
  /** These are drawn even while a generator uses them up. */
  private splines = new Set<BaseObject>();

  constructor(
    private readonly doc: BaseDocument,
    private readonly files: FileServer,
    private readonly visibility = editorVisibility,
  ) {
    this.soloed = this.listSoloed();
    for (const object of doc.objects.getItems()) this.stale.wholeTrees.add(object);
    for (const material of doc.getMaterials()) this.stale.materials.add(material);
    this.noteSelection();
  }

  noteSelection(): void {
    this.stale.selection = true;
  }

  noteMoved(object: BaseObject): void {
    this.stale.placedTrees.add(object);
  }

  noteChanges({ moves, edits }: ChangeSet): void {
    const { stale } = this;
    const soloed = this.listSoloed();
    if (soloed !== this.soloed) for (const object of this.doc.getObjects()) stale.looks.add(object);
    this.soloed = soloed;
    for (const { node, parent } of moves) {
      if (node instanceof BaseObject) {
        stale.wholeTrees.add(node);
        this.noteSelection();
      } else {
        this.noteOwner(node instanceof BaseMaterial ? node : parent);
      }
      // Links to a node work only while it is in the document.
      if (node instanceof BaseList2D)
        for (const user of this.doc.getLinkUsers(node)) this.noteOwner(user);
    }
    for (const edit of edits) {
      const { node } = edit;
      for (const id of changedIds(edit)) {
        if (node instanceof BaseObject && TRANSFORM_IDS.includes(id)) stale.placedTrees.add(node);
        else if (node instanceof BaseObject && id === VISIBILITY_ID) stale.wholeTrees.add(node);
        else if (isLayer(node) && id === HIDDEN_ID)
          for (const member of membersOf(node)) stale.looks.add(member);
        else this.noteOwner(node);
      }
    }
  }

  /** Null when the panel has everything. */
  takePatch(): ViewPatch | null {
    const { placedTrees, wholeTrees, looks, materials, selection } = this.stale;
    const staleCount = placedTrees.size + wholeTrees.size + looks.size + materials.size;
    return selection || staleCount > 0 ? this.makePatch() : null;
  }

  makePatch(): ViewPatch {
    this.noteProjections();
    if (this.stale.selection && !this.isForRender) this.noteSplines();
    const { stale, doc, isFirst } = this;
    const { placedTrees, wholeTrees, looks, materials, selection } = stale;
    this.stale = new Stale();
    this.isFirst = false;

    const isPresent = (node: GeListNode): boolean => node.getDocument() === doc;
    const whole = listTrees(wholeTrees);
    const placed = new Set([...whole, ...listTrees(placedTrees)].filter(isPresent));
    return {
      scene: isFirst ? doc.marker : undefined,
      removed: whole.filter((object) => !isPresent(object)).map(({ marker }) => marker),
      surfaces: [...materials].map((material) => [
        material.marker,
        isPresent(material) ? describeSurface(material, this.files) : null,
      ]),
      looks: this.groupByLook(new Set([...whole, ...looks].filter(isPresent))),
      placements: packPlacements(
        [...placed].map((object) => [object.marker, object.getMg().elements]),
      ),
      selection: selection ? this.describeSelection() : undefined,
    };
  }

  /** Notes the object or material that the node is, or is a part of. */
  noteOwner(node: GeListNode): void {
    let at: GeListNode | null = node;
    while (at && !(at instanceof BaseObject || at instanceof BaseMaterial)) at = at.getHolder();
    if (at instanceof BaseObject) this.stale.looks.add(at);
    else if (at) this.stale.materials.add(at);
  }

  /** A material's first texture gives its meshes a box projection, and its last takes that away. */
  private noteProjections(): void {
    for (const material of [...this.stale.materials]) {
      if (material.getDocument() !== this.doc) continue;
      const isMapped = readsFirstUvSet(material);
      if (this.wasMapped.get(material) === !isMapped)
        for (const user of this.doc.getLinkUsers(material)) {
          this.noteOwner(user);
          for (const generator of user.getParent()?.readers ?? []) this.noteOwner(generator);
        }
      this.wasMapped.set(material, isMapped);
    }
  }

  private get isForRender(): boolean {
    return this.visibility !== editorVisibility;
  }

  private noteSplines(): void {
    const [before, now] = [this.splines, selectedSplines(this.doc)];
    for (const spline of [...before, ...now])
      if (before.has(spline) !== now.has(spline) && isUsedUp(spline)) this.stale.looks.add(spline);
    this.splines = now;
  }

  private lookOf(object: BaseObject): Look {
    const look = describeLook(object, this.files, this.isForRender);
    if (look.mesh || !this.splines.has(object)) return look;
    return { ...look, mesh: describeCurve(object, this.files) };
  }

  private listSoloed(): string {
    return getLayers(this.doc)
      .filter((layer) => layer.get(LAYER.solo))
      .map(({ marker }) => marker)
      .join();
  }

  private groupByLook(objects: Iterable<BaseObject>): ViewPatch['looks'] {
    const groups = new Map<string | number, { look: Look; objects: number[] }>();
    const isShown = this.visibility(this.doc);
    for (const object of objects) {
      const look = isShown(object) ? this.lookOf(object) : {};
      const key = look.copies ? object.marker : JSON.stringify(look);
      const group = groups.get(key);
      if (group) group.objects.push(object.marker);
      else groups.set(key, { look, objects: [object.marker] });
    }
    return [...groups.values()];
  }

  private describeSelection(): ViewSelection {
    const selected: number[] = [];
    const below: number[] = [];
    for (const object of selectedRoots(this.doc).flatMap(listSubtree)) {
      (this.doc.selection.has(object) ? selected : below).push(object.marker);
    }
    return { selected, below };
  }
}

function listTrees(roots: ReadonlySet<BaseObject>): BaseObject[] {
  return topmost([...roots]).flatMap(listSubtree);
}
