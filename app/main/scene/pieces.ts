import { Matrix } from '../../shared/data/Matrix';
import type { Geometry } from '../../shared/scene/Geometry';
import type { BaseMaterial } from './BaseMaterial';
import type { BaseObject } from './BaseObject';
import { mappedGeometry } from './mappedGeometry';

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

/** All that an object draws and exports, apart from what its children draw for themselves. */
export function listPieces(object: BaseObject): Piece[] {
  const geometry = mappedGeometry(object);
  if (!geometry?.primitives.length) return [];
  return [
    { source: object, geometry, materials: object.getPartMaterials(), matrices: [Matrix.IDENTITY] },
  ];
}
