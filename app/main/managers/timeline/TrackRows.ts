import { isInfluence } from '../../animation/influences';
import { getTracks, isTrack } from '../../animation/keys/tracks';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { ChangeSet } from '../../scene/changes/ChangeSet';
import type { GeListNode } from '../../scene/nodes/GeListNode';
import { CTclip, CTtake, Tbase } from '../../scene/types/nodeIds';
import { inTreeOrder, visitWithBranches } from '../../scene/nodes/walk';
import { Track } from './Track';

export interface Row {
  /** The animated node, or the track. */
  readonly node: BaseList2D;
  readonly host: BaseList2D;
  readonly tracks: readonly Track[];
}

export interface RowFilter {
  readonly onlySelected: boolean;
  readonly onlyInEffect: boolean;
}

/** Those of a row's tracks that are in effect, or all if none is. */
export function leadingTracks(row: Row | undefined): readonly Track[] {
  const tracks = row?.tracks ?? [];
  const inEffect = tracks.filter(({ isInEffect }) => isInEffect);
  return inEffect.length > 0 ? inEffect : tracks;
}

const isClipOrTake = (node: BaseList2D): boolean => [CTclip, CTtake].includes(node.getType());

/** The animated nodes and their tracks. The scene is walked once, and then only what is moved. */
export class TrackRows {
  /** Without the tracks of folded nodes. */
  shown: Row[] = [];
  /** Of all rows, folded or not, in their order. */
  tracks: Track[] = [];
  private readonly byMarker = new Map<number, Row>();
  private readonly known = new Set<BaseList2D>();

  constructor(private readonly doc: BaseDocument) {
    this.gather(doc);
  }

  get allTracks(): Track[] {
    return this.listHosts().flatMap((host) => getTracks(host).map((node) => new Track(node, host)));
  }

  find(marker: number): Row | undefined {
    return this.byMarker.get(marker);
  }

  /** Tells whether the rows may have changed. */
  follow({ moves, edits }: ChangeSet, { onlySelected }: RowFilter): boolean {
    return (
      moves.filter(({ node }) => this.gather(node)).length > 0 ||
      edits.some(({ node }) => isClipOrTake(node)) ||
      (onlySelected &&
        (moves.length > 0 || edits.some(({ node }) => node.getClassification() === Tbase)))
    );
  }

  build(filter: RowFilter, folded: WeakSet<BaseList2D>): void {
    const wanted = filter.onlySelected ? this.listSelected() : null;
    const hosts = this.listHosts().filter((host) => wanted?.has(host) ?? true);
    this.shown = [];
    this.tracks = [];
    this.byMarker.clear();
    for (const host of inTreeOrder<BaseList2D>(this.doc, new Set(hosts))) {
      const tracks = getTracks(host)
        .map((node) => new Track(node, host))
        .filter((track) => !filter.onlyInEffect || track.isInEffect);
      if (tracks.length === 0) continue;
      const summary = { node: host, host, tracks };
      const own = tracks.map((track) => ({ node: track.node, host, tracks: [track] }));
      for (const row of [summary, ...own]) this.byMarker.set(row.node.marker, row);
      this.shown.push(summary, ...(folded.has(host) ? [] : own));
      this.tracks.push(...tracks);
    }
  }

  private listHosts(): BaseList2D[] {
    return [...new Set([...this.known].flatMap((track) => track.getParent() ?? []))];
  }

  /** Tells whether there was anything that bears on animation. */
  private gather(root: GeListNode): boolean {
    let matters = false;
    visitWithBranches(root, (node) => {
      if (node.isHead() || !(node instanceof BaseList2D)) return;
      matters ||= isInfluence(node) || isClipOrTake(node);
      if (isTrack(node) && node.document === this.doc) this.known.add(node);
      else this.known.delete(node);
    });
    return matters;
  }

  private listSelected(): Set<BaseList2D | null | undefined> {
    const belongings = this.doc.getActiveObjects().flatMap((object) => {
      const tags = object.getTags();
      const assigned = tags.map((tag) => tag.getMaterialAssignment()?.material);
      return [...tags, ...assigned, ...object.getPartMaterials()];
    });
    return new Set([...this.doc.selection.state, ...belongings]);
  }
}
