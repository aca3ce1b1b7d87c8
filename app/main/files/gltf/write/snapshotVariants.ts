import { isDeepStrictEqual } from 'node:util';
import { lacksUvs, withBoxProjection } from '../../../../shared/scene/boxProjection';
import { hostOf, parameterLabelOf } from '../../../animation/influences';
import { originOf } from '../../../animation/evaluation/originOf';
import { getTakes, influencesIn, takeChain } from '../../../animation/takes/takes';
import { isTrack } from '../../../animation/keys/tracks';
import { MATERIAL_TAG } from '../../../builtins/materialTag';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import type { BaseMaterial } from '../../../scene/nodes/BaseMaterial';
import type { BaseObject } from '../../../scene/nodes/BaseObject';
import { mapsFirstUvSet } from '../../../scene/derived/mappedGeometry';
import { Mbase, Ttexture } from '../../../scene/types/nodeIds';
import { requireParameter } from '../../../scene/parameters/parameterAccess';
import { listPieces } from '../../../scene/derived/pieces';
import { itemAt } from '../../models/damaged';
import {
  type MaterialSnapshot,
  type PieceSnapshot,
  type SceneSnapshot,
  snapshotMaterial,
} from '../../models/snapshotScene';

export interface SceneWithVariants extends SceneSnapshot {
  /** The names of the takes that are written. */
  readonly variants: readonly string[];
  /** Each take that loses something, with what it changes in vain, in words. */
  readonly lostInTakes: readonly { readonly name: string; readonly changes: readonly string[] }[];
}

/** For each primitive of the pieces that a take concerns, an index into the materials. */
type Mappings = Map<PieceSnapshot, (number | undefined)[]>;
/** Runs work at the time that the scene is written at. */
type Posed = <Result>(work: () => Result) => Result;

/** Visits each take and comes back to Main, of which `scene` is the snapshot. */
export function snapshotVariants(
  doc: BaseDocument,
  scene: SceneSnapshot,
  posed: Posed,
): SceneWithVariants {
  const takes = getTakes(doc);
  if (takes.length === 0) return { ...scene, variants: [], lostInTakes: [] };
  const materials = [...scene.materials];
  const byTake = new Map<BaseList2D, Mappings>();
  try {
    for (const take of takes) {
      doc.setCurrentTake(take);
      byTake.set(
        take,
        posed(() => readMappings(doc, scene, materialIndexer(materials, take))),
      );
    }
  } finally {
    doc.setCurrentTake(null);
  }
  const maps = (take: BaseList2D): boolean => Boolean(byTake.get(take)?.size);
  // Beside other variants, a take that changes nothing is the way back to the usual look.
  const isPlain = (take: BaseList2D): boolean =>
    takeChain(take).every((each) => influencesIn(each).length === 0);
  const written = takes.some(maps) ? takes.filter((take) => maps(take) || isPlain(take)) : [];
  const mappings = written.flatMap((take) => byTake.get(take) ?? []);
  return {
    ...scene,
    materials,
    objects: scene.objects.map((object) => ({
      ...object,
      pieces: object.pieces.map((piece) => withVariants(piece, mappings, materials)),
    })),
    variants: written.map((take) => take.getName()),
    lostInTakes: takes.flatMap((take) => {
      const lost = influencesIn(take).filter((each) => !maps(take) || !isAboutMaterials(each));
      if (lost.length === 0 && written.includes(take)) return [];
      return { name: take.getName(), changes: [...new Set(lost.map(describeChange))] };
    }),
  };
}

function describeChange(influence: BaseList2D): string {
  const [host, label] = [hostOf(influence), parameterLabelOf(influence)];
  return host === host.document ? label : `${label} of "${host.getName()}"`;
}

function readMappings(
  doc: BaseDocument,
  scene: SceneSnapshot,
  indexOf: (material: BaseMaterial | null) => number,
): Mappings {
  const mappings: Mappings = new Map();
  for (const { marker, pieces } of scene.objects) {
    const object = pieces.length > 0 ? doc.findObject(marker) : null;
    const shown = object ? listPieces(object) : [];
    for (const [at, piece] of pieces.entries()) {
      // A take may also change what a generator copies.
      const now = [shown[at], ...shown].find((each) => each?.source.marker === piece.source);
      if (!now) continue;
      const indices = piece.materials.map((usual, part) => {
        const material = now.materials[part];
        if (material === undefined || (!material && usual === undefined)) return undefined;
        const index = indexOf(material);
        return index !== usual || isChosenInTake(now.source, part) ? index : undefined;
      });
      if (indices.some((index) => index !== undefined)) mappings.set(piece, indices);
    }
  }
  return mappings;
}

/** Finds each material as it is in the take, and adds a copy if none is like that. */
function materialIndexer(
  materials: MaterialSnapshot[],
  take: BaseList2D,
): (material: BaseMaterial | null) => number {
  const indices = new Map<BaseMaterial | null, number>();
  const find = (material: BaseMaterial | null): number => {
    const look = snapshotMaterial(material);
    const versions = materials.filter(({ marker }) => marker === look.marker);
    const same = versions.find((each) => isDeepStrictEqual({ ...each, name: look.name }, look));
    if (same) return materials.indexOf(same);
    const isNameUsed = versions.some(({ name }) => name === look.name);
    const name = isNameUsed ? `${look.name} (${take.getName()})` : look.name;
    return materials.push({ ...look, name }) - 1;
  };
  return (material) => {
    const index = indices.get(material) ?? find(material);
    indices.set(material, index);
    return index;
  };
}

/** A variant may name the very material that the part has anyway. */
function isChosenInTake(object: BaseObject, part: number): boolean {
  const tag = object.getTags().findLast((each) => {
    const assignment = each.getMaterialAssignment();
    return assignment && (assignment.part ?? part) === part;
  });
  if (!tag?.isInstanceOf(Ttexture)) return false;
  return originOf(tag, requireParameter(tag, MATERIAL_TAG.material.key))?.take !== undefined;
}

function withVariants(
  piece: PieceSnapshot,
  mappings: readonly Mappings[],
  materials: readonly MaterialSnapshot[],
): PieceSnapshot {
  if (!mappings.some((each) => each.has(piece))) return piece;
  const variants = piece.materials.map((_, part) =>
    mappings.map((each) => each.get(piece)?.[part]),
  );
  const isMapped = (index: number | undefined): boolean =>
    index !== undefined && mapsFirstUvSet(itemAt(materials, index).surface);
  const needsUvs = piece.geometry.primitives.some(
    (primitive, part) => lacksUvs(primitive) && variants[part]?.some(isMapped),
  );
  const geometry = needsUvs ? withBoxProjection(piece.geometry) : piece.geometry;
  return { ...piece, variants, geometry };
}

function isAboutMaterials(influence: BaseList2D): boolean {
  const host = influence.getParent();
  return !isTrack(influence) && [Mbase, Ttexture].some((type) => host?.isInstanceOf(type));
}
