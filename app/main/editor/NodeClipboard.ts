import { AliasTrans } from '../../shared/data/AliasTrans';
import { getClips } from '../animation/keys/clips';
import { getTakes, takeChain } from '../animation/takes/takes';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import type { BaseList2D } from '../scene/nodes/BaseList2D';
import { BaseMaterial } from '../scene/nodes/BaseMaterial';
import { CLIPS, LAYERS, MATERIALS, TAKES } from '../scene/nodes/branchKinds';
import { checkRoom } from '../scene/edits/checkRoom';
import { cloneNodes, translateState } from '../scene/edits/cloneNodes';
import { getLayers } from '../scene/layers';
import { linkedMarkers } from '../scene/nodes/LinkIndex';
import { CTclip, CTtake, Olayer } from '../scene/types/nodeIds';
import { statesEqual } from '../scene/nodes/NodeState';
import { insertNodes, type Place } from '../scene/edits/placeNodes';
import { type Space, spacesOf } from '../scene/edits/spaces';
import { listWithBranches } from '../scene/nodes/walk';

/** The resources that go by their names alone, by type. */
const NAMED: Readonly<
  Record<number, { branch: string; list: (doc: BaseDocument) => BaseList2D[] }>
> = {
  [Olayer]: { branch: LAYERS, list: getLayers },
  [CTclip]: { branch: CLIPS, list: getClips },
  [CTtake]: { branch: TAKES, list: getTakes },
};

/** A material, layer, clip or take that the copied nodes use. Their links still hold the original's marker. */
interface Resource {
  readonly marker: number;
  readonly snapshot: BaseList2D;
  /** The marker of the take above a take. */
  readonly above: number | undefined;
}

/** Copies of nodes, which outlast the scene that they came from. */
export class NodeClipboard {
  private roots: readonly BaseList2D[] = [];
  /** The markers of all that was copied, in the order of `listWithBranches`. */
  private originals: readonly number[] = [];
  private spaces: readonly Space[] = [];
  private resources: readonly Resource[] = [];

  /** Of what it holds; null while it is empty. */
  get classification(): number | null {
    return this.roots[0]?.getClassification() ?? null;
  }

  copy(doc: BaseDocument, roots: readonly BaseList2D[]): void {
    const copies = cloneNodes(roots);
    const resources = resourcesOf(doc, roots).map((original) => ({
      marker: original.marker,
      snapshot: original.getClone({ children: false }),
      above: original.getUp()?.marker,
    }));
    this.clear();
    this.roots = copies;
    this.originals = roots.flatMap(listWithBranches).map(({ marker }) => marker);
    this.spaces = spacesOf(roots);
    this.resources = resources;
  }

  /** Puts a copy in each place. Call it in a transaction. */
  paste(doc: BaseDocument, places: readonly Place[]): BaseList2D[] {
    checkRoom(doc, this.roots, { times: places.length });
    const trans = new AliasTrans();
    const brought: Resource[] = [];
    const standIns = new Map<number | undefined, BaseList2D>();
    let isRelinked = false;
    for (const resource of this.resources) {
      const { marker, snapshot } = resource;
      const standIn = doc.findNode(marker) ?? findEqual(doc, snapshot) ?? snapshot.getClone();
      standIns.set(marker, standIn);
      if (standIn.marker === marker) continue;
      if (!standIn.document) brought.push({ ...resource, snapshot: standIn });
      trans.map(resource, standIn);
      isRelinked = true;
    }
    const relink = (roots: readonly BaseList2D[]): void => {
      for (const node of isRelinked ? roots.flatMap(listWithBranches) : [])
        node.restoreState(translateState(node.captureState(), trans));
    };
    relink(brought.map(({ snapshot }) => snapshot));
    for (const { snapshot, above } of brought)
      snapshot.insertUnderLast(
        standIns.get(above) ?? doc.getBranch(NAMED[snapshot.getType()]?.branch ?? MATERIALS),
      );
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
      if (target?.getType() === CTtake) for (const take of takeChain(target)) reached.add(take);
      else if (target && (target instanceof BaseMaterial || target.getType() in NAMED))
        reached.add(target);
    }
  }
  return [...reached].slice(roots.length);
}

/** A layer, clip or take of the same name, or a material with the same values, so that pasting twice brings them once. */
function findEqual(doc: BaseDocument, snapshot: BaseList2D): BaseList2D | undefined {
  const state = snapshot.captureState();
  const named = NAMED[snapshot.getType()];
  return (named?.list(doc) ?? doc.getMaterials()).find(
    (node) =>
      node.getName() === snapshot.getName() &&
      node.getType() === snapshot.getType() &&
      (named !== undefined || statesEqual(node.captureState(), state)),
  );
}
