import { Matrix } from '../../../shared/data/Matrix';
import type { Geometry } from '../../../shared/scene/Geometry';
import type { BaseMaterial } from '../nodes/BaseMaterial';
import type { BaseObject } from '../nodes/BaseObject';
import type { Placing } from './copyLayout';
import { mappedGeometry } from './mappedGeometry';
import { isUsedUp } from './usedUp';

/** One mesh that an object shows, once for each matrix. */
export interface Piece {
  /** The object itself, or the one that it copies. */
  readonly source: BaseObject;
  readonly geometry: Geometry;
  /** One for each primitive. */
  readonly materials: readonly (BaseMaterial | null)[];
  /** Relative to the object that shows the piece. */
  readonly matrices: readonly Matrix[];
}

const IN_PLACE = [Matrix.IDENTITY];

/** All that an object draws and exports, apart from what its children draw for themselves. */
export function listPieces(object: BaseObject): Piece[] {
  return listPlacings(object).flatMap((placing) => pieceOf(placing) ?? []);
}

/** The object itself, and then its copies. */
export function listPlacings(object: BaseObject): Placing[] {
  if (isUsedUp(object)) return [];
  const own = { source: object, matrices: IN_PLACE, cover: null, hiddenBy: [] };
  return [own, ...(object.getCopyLayout()?.placings ?? [])];
}

export function pieceOf({ source, matrices, cover }: Placing): Piece | null {
  const materials = source.getPartMaterials().map((material) => material ?? cover);
  const geometry = mappedGeometry(source, materials);
  return geometry?.primitives.length ? { source, geometry, materials, matrices } : null;
}

/** The triangles of `listPieces`, without the cost of finding their materials. */
export function countTriangles(object: BaseObject): number {
  return listPlacings(object).reduce(
    (sum, { source, matrices }) =>
      sum + (source.getDeformedGeometry()?.triangleCount ?? 0) * matrices.length,
    0,
  );
}

/** Why a generator draws and exports none of its copies. */
export function copyWarningOf(object: BaseObject): string | null {
  const problem = isUsedUp(object) ? null : object.getCopyProblem();
  return problem && `${object.describe()} shows nothing. ${problem}.`;
}
