import type { Matrix } from '../../../shared/data/Matrix';
import {
  CURVE_MATERIAL,
  type Look,
  NO_MATERIAL,
  packMatrices,
  type ViewMesh,
} from '../../../shared/protocol/viewportMessages';
import type { FileServer } from '../../editor/FileServer';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';
import type { Placing } from '../../scene/derived/copyLayout';
import { listPlacings, pieceOf } from '../../scene/derived/pieces';
import { isUsedUp } from '../../scene/derived/usedUp';
import { curveGeometry } from './curveGeometry';

const NONE: readonly never[] = [];

/** An object's own mesh and its copies. Splines are lines in the editor, and nothing in a render. */
export function describeMeshes(
  object: BaseObject,
  files: FileServer,
  isForRender: boolean,
): Pick<Look, 'mesh' | 'copies'> {
  // Most objects have no copies, and a whole scene of them is described at once.
  if (!object.nodeData.getCopies) {
    if (isUsedUp(object)) return {};
    const own = surfaceOf({ source: object, matrices: NONE, cover: null, hiddenBy: NONE }, files);
    return { mesh: own ?? (isForRender ? undefined : describeCurve(object, files)) };
  }
  const dot = isForRender
    ? base.ID_BASEOBJECT_VISIBILITY_RENDER
    : base.ID_BASEOBJECT_VISIBILITY_EDITOR;
  const [own, ...placings] = listPlacings(object).filter(({ hiddenBy }) => !hiddenBy.includes(dot));
  const surface = (placing: Placing): ViewMesh | undefined => surfaceOf(placing, files);
  const curve = (placing: Placing): ViewMesh | undefined =>
    isForRender ? undefined : describeCurve(placing.source, files);
  const mesh = own && (surface(own) ?? curve(own));

  const packed = new Map<readonly Matrix[], Uint8Array>();
  // Surfaces come first, so that their parts are numbered as `surfaceUnder` counts them.
  const copies = [surface, curve].flatMap((describe) =>
    placings.flatMap((placing) => {
      const copied = describe(placing);
      if (!copied) return [];
      const matrices = packed.get(placing.matrices) ?? packMatrices(placing.matrices);
      packed.set(placing.matrices, matrices);
      return { ...copied, matrices };
    }),
  );
  return { mesh, copies: copies.length > 0 ? copies : undefined };
}

function surfaceOf(placing: Placing, files: FileServer): ViewMesh | undefined {
  const piece = pieceOf(placing);
  if (!piece) return undefined;
  return {
    geometry: files.idOfBytes(piece.geometry.bytes),
    materials: piece.materials.map((material) => material?.marker ?? NO_MATERIAL),
  };
}

export function describeCurve(source: BaseObject, files: FileServer): ViewMesh | undefined {
  const curve = source.getCurve();
  const geometry = curve && curveGeometry(curve);
  if (!geometry?.primitives.length) return undefined;
  return { geometry: files.idOfBytes(geometry.bytes), materials: [CURVE_MATERIAL] };
}
