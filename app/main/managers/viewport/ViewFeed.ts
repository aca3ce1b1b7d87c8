import {
  type Look,
  packMarkers,
  packPlacements,
  type ViewPatch,
  type ViewSelection,
} from '../../../shared/protocol/viewportMessages';
import type { FileServer } from '../../editor/FileServer';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseMaterial } from '../../scene/nodes/BaseMaterial';
import { BaseObject } from '../../scene/nodes/BaseObject';
import {
  ID_BASEOBJECT_VISIBILITY_EDITOR,
  TRANSFORM_IDS,
} from '../../scene/parameters/baseParameters';
import { changedIds, type ChangeSet } from '../../scene/changes/ChangeSet';
import { getLayers, isLayer, LAYER, membersOf } from '../../scene/layers';
import { readsFirstUvSet } from '../../scene/derived/mappedGeometry';
import { isUsedUp } from '../../scene/derived/usedUp';
import { editorVisibility } from '../../scene/derived/visibility';
import type { GeListNode } from '../../scene/nodes/GeListNode';
import { nextInTree, topmost } from '../../scene/nodes/walk';
import { describeLook, describeSurface } from './describeForView';
import { describeCurve } from './describeMeshes';
import { LookGroups } from './LookGroups';
import { selectedRoots } from './selectedRoots';
import { selectedSplines } from './selectedSplines';

const VISIBILITY_ID = ID_BASEOBJECT_VISIBILITY_EDITOR.id.at(0).id;
const HIDDEN_ID = LAYER.hidden.id.at(0).id;
/** New objects go in slices, which hold up neither main nor the window. */
const SLICE_OBJECTS = 8192;
const SLICE_MS = 8;
const OBJECTS_PER_CLOCK_READ = 256;

/** What the panel's copy lacks. */
class Stale {
  /** Each stands for its descendants too. */
  readonly placedTrees = new Set<BaseObject>();
  readonly wholeTrees = new Set<BaseObject>();
  readonly looks = new Set<BaseObject>();
  readonly materials = new Set<BaseMaterial>();
  selection = false;
}

/** Turns one document's changes into patches for one panel. The first patches hold everything. */
export class ViewFeed {
  private stale = new Stale();
  private isFirst = true;
  /** Trees that are still to be sent, the next one last. */
  private readonly backlog: BaseObject[];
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
    this.backlog = doc.objects.getItems().reverse();
    for (const material of doc.getMaterials()) this.stale.materials.add(material);
    this.noteSelection();
  }

  /** Whether another patch is due although nothing has changed. */
  private get isBehind(): boolean {
    return this.backlog.length > 0;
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
    if (soloed !== this.soloed)
      for (const root of this.doc.objects.getItems()) stale.wholeTrees.add(root);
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

  /** What has changed, and the next slice of new objects. Null when the panel has everything. */
  takePatch(): ViewPatch | null {
    const { placedTrees, wholeTrees, looks, materials, selection } = this.stale;
    const staleCount = placedTrees.size + wholeTrees.size + looks.size + materials.size;
    if (!selection && staleCount === 0 && !this.isBehind) return null;
    const end = performance.now() + SLICE_MS;
    return this.makePatch(
      (count) =>
        count % OBJECTS_PER_CLOCK_READ === 0 && (count >= SLICE_OBJECTS || performance.now() > end),
    );
  }

  /** All that the panel lacks, unless `isFull` ends it after some number of new objects. */
  makePatch(isFull: (count: number) => boolean = () => false): ViewPatch {
    this.noteProjections();
    if (this.stale.selection && !this.isForRender) this.noteSplines();
    const { stale, doc, isFirst, backlog } = this;
    const { placedTrees, wholeTrees, looks, materials, selection } = stale;
    this.stale = new Stale();
    this.isFirst = false;

    const isPresent = (node: GeListNode): boolean => node.getDocument() === doc;
    const roots = topmost([...wholeTrees]);
    const removed = listTrees(roots.filter((root) => !isPresent(root)));
    for (const root of roots.filter(isPresent).reverse()) backlog.push(root);
    const placed = listTrees(topmost([...placedTrees].filter(isPresent)));
    const groups = new LookGroups();
    const isShown = this.visibility(doc);
    const describe = (object: BaseObject): void =>
      groups.add(object.marker, isShown(object) ? this.lookOf(object) : {});
    for (let count = 0, object = backlog.pop(); object; object = backlog.pop()) {
      // The patch that followed its removal has named it.
      if (!isPresent(object)) continue;
      for (let child = object.getDownLast(); child; child = child.getPred()) backlog.push(child);
      looks.delete(object);
      describe(object);
      // Worked out now, so that its time counts towards the slice.
      void object.getMg();
      placed.push(object);
      if (isFull(++count)) break;
    }
    for (const object of looks) if (isPresent(object)) describe(object);
    return {
      scene: isFirst ? doc.marker : undefined,
      isPartial: this.isBehind || undefined,
      removed: packMarkers(removed.map(({ marker }) => marker)),
      surfaces: [...materials].map((material) => [
        material.marker,
        isPresent(material) ? describeSurface(material, this.files) : null,
      ]),
      looks: groups.pack(),
      placements: packPlacements(placed),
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

  private describeSelection(): ViewSelection {
    const selected: number[] = [];
    const below: number[] = [];
    for (const object of listTrees(selectedRoots(this.doc))) {
      (this.doc.selection.has(object) ? selected : below).push(object.marker);
    }
    return { selected: packMarkers(selected), below: packMarkers(below) };
  }
}

function listTrees(roots: readonly BaseObject[]): BaseObject[] {
  const objects: BaseObject[] = [];
  for (const root of roots)
    for (let at: BaseObject | null = root; at; at = nextInTree(at, root)) objects.push(at);
  return objects;
}
