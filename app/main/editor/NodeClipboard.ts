import { AliasTrans } from '../../shared/data/AliasTrans';
import type { Matrix } from '../../shared/data/Matrix';
import type { BaseDocument } from '../scene/BaseDocument';
import type { BaseList2D } from '../scene/BaseList2D';
import { BaseMaterial } from '../scene/BaseMaterial';
import { LAYERS } from '../scene/branchKinds';
import { cloneNodes, translateState } from '../scene/cloneNodes';
import { getLayers, isLayer } from '../scene/layers';
import { linkedMarkers } from '../scene/LinkIndex';
import { statesEqual } from '../scene/NodeState';
import { insertNodes, type Place, spaceOf } from '../scene/placeNodes';
import { listWithBranches } from '../scene/walk';

/** A material or layer that the copied nodes use. Their links still hold the original's marker. */
interface Resource {
  readonly marker: number;
  readonly snapshot: BaseList2D;
}

/** Copies of nodes, which outlast the scene that they came from. */
export class NodeClipboard {
  private roots: readonly BaseList2D[] = [];
  /** The markers of all that was copied, in the order of `listWithBranches`. */
  private originals: readonly number[] = [];
  private spaces: readonly Matrix[] = [];
  private resources: readonly Resource[] = [];

  /** Of what it holds; null while it is empty. */
  get classification(): number | null {
    return this.roots[0]?.getClassification() ?? null;
  }

  copy(doc: BaseDocument, roots: readonly BaseList2D[]): void {
    const copies = cloneNodes(roots);
    const resources = resourcesOf(doc, roots).map((original) => ({
      marker: original.marker,
      snapshot: original.getClone(),
    }));
    this.clear();
    this.roots = copies;
    this.originals = roots.flatMap(listWithBranches).map(({ marker }) => marker);
    this.spaces = roots.map(spaceOf);
    this.resources = resources;
  }

  /** Puts a copy in each place. Call it in a transaction. */
  paste(doc: BaseDocument, places: readonly Place[]): BaseList2D[] {
    const trans = new AliasTrans();
    const brought: BaseList2D[] = [];
    let isRelinked = false;
    for (const resource of this.resources) {
      if (doc.findNode(resource.marker)) continue;
      const standIn = findEqual(doc, resource.snapshot) ?? resource.snapshot.getClone();
      if (!standIn.document) brought.push(standIn);
      trans.map(resource, standIn);
      isRelinked = true;
    }
    const relink = (roots: readonly BaseList2D[]): void => {
      for (const node of isRelinked ? roots.flatMap(listWithBranches) : [])
        node.restoreState(translateState(node.captureState(), trans));
    };
    relink(brought);
    for (const node of brought)
      node.insertUnderLast(isLayer(node) ? doc.getBranch(LAYERS) : doc.materials);
    return places.flatMap((place) => {
      const copies = cloneNodes(this.roots);
      relink(copies);
      insertNodes(copies, this.spaces, place);
      this.takeOverLinks(doc, copies);
      return copies;
    });
  }

  clear(): void {
    for (const node of [...this.roots, ...this.resources.map(({ snapshot }) => snapshot)])
      node.free();
    this.roots = this.originals = this.spaces = this.resources = [];
  }

  /** Links to what was cut go to its first pasted copy. */
  private takeOverLinks(doc: BaseDocument, copies: readonly BaseList2D[]): void {
    const trans = new AliasTrans();
    const users = copies.flatMap(listWithBranches).flatMap((copy, index) => {
      const original = { marker: this.originals[index] ?? 0 };
      if (doc.findNode(original.marker)) return [];
      trans.map(original, copy);
      return doc.getLinkUsers(original);
    });
    for (const user of new Set(users)) {
      const state = translateState(user.captureState(), trans);
      user.containerWillChange();
      user.restoreState(state);
    }
  }
}

function resourcesOf(doc: BaseDocument, roots: readonly BaseList2D[]): BaseList2D[] {
  const reached = new Set(roots);
  // The loop also meets the resources that it adds, which may use others.
  for (const root of reached) {
    for (const marker of listWithBranches(root).flatMap(linkedMarkers)) {
      const target = doc.findNode(marker);
      if (target && (target instanceof BaseMaterial || isLayer(target))) reached.add(target);
    }
  }
  return [...reached].slice(roots.length);
}

/** A layer of the same name, or a material with the same values, so that pasting twice brings them once. */
function findEqual(doc: BaseDocument, snapshot: BaseList2D): BaseList2D | undefined {
  const state = snapshot.captureState();
  return (isLayer(snapshot) ? getLayers(doc) : doc.getMaterials()).find(
    (node) =>
      node.getName() === snapshot.getName() &&
      node.getType() === snapshot.getType() &&
      (isLayer(node) || statesEqual(node.captureState(), state)),
  );
}
